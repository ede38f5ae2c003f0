"""A counting argument for people: in a sentence, and one inequality after another."""

from blockelim.simplification.constraints.constraint import Constraint, Linear
from blockelim.simplification.log.names import Names
from blockelim.simplification.sums.inequalities import (
    Argument,
    inequalities_of,
    linear,
    paid,
    sides,
    slack_of,
    terms_of,
)
from blockelim.support.budget import Budget


def as_a_sum(argument: Argument, slack: int) -> str:
    return f"a weighted sum of {len(argument)} constraints gives 0 >= {-slack}"


def in_a_sentence(argument: Argument, slack: int, budget: Budget) -> str:
    """What the demands need and what the limits allow, if the argument is as plain as that."""
    demands: Argument = []
    limits: Argument = []
    for term, is_demand in zip(argument, sides(argument, budget), strict=True):
        (demands if is_demand else limits).append(term)
    needed = sum(factor * linear(row).least for factor, row in demands)
    loose = needed + slack - sum(factor * slack_of(row) for factor, row in limits)
    if loose < 0 or not limits:
        return as_a_sum(argument, slack)
    if any(factor > 1 or not row.cardinality() for factor, row in argument):
        need = f"a weight of {needed}"
    else:
        need = f"{needed} true literal{'s' * (needed > 1)}"
    if len(demands) == 1:
        demand = f"a constraint needs {need}"
    elif len(demands) == needed:
        demand = f"{needed} clauses need a true literal each"
    else:
        demand = f"{len(demands)} constraints need {need}"
    limit = f"{len(limits)} bounds allow" if len(limits) > 1 else "a bound allows"
    unbounded = f", with {loose} that no bound limits" if loose else ""
    return f"{demand}, and {limit} {needed + slack}{unbounded}"


def as_records(
    argument: Argument, weighted: list[Constraint], names: Names, budget: Budget
) -> list[dict[str, object]]:
    """One that a diagram gave also has the modeller's sum, if the weights of that are known."""
    sums = {
        constraint.auxiliaries[0]: inequalities_of(constraint)
        for constraint in weighted
        if isinstance(constraint.meaning, Linear) and constraint.auxiliaries
    }
    records: list[dict[str, object]] = []
    for factor, row in paid(argument, budget):
        records.append({"weight": factor, **record_of(row, names)})
        for source in sums.get(row.auxiliaries[0], ()) if row.auxiliaries else ():
            if row.inputs[0] in source.inputs and terms_of(row) != terms_of(source):
                records[-1]["follows_from"] = record_of(source, names)
    return records


def record_of(inequality: Constraint, names: Names) -> dict[str, object]:
    """In the numbers of IN. Mostly negative literals read better as a limit on their negations."""
    numbers = list(map(names.number_of, inequality.inputs))
    record: dict[str, object] = {"at_least": linear(inequality).least}
    if 2 * sum(number < 0 for number in numbers) > len(numbers):
        numbers, record = [-number for number in numbers], {"at_most": slack_of(inequality)}
    record["of"] = ordered = sorted(numbers, key=abs)
    if not inequality.cardinality():
        weights = dict(zip(numbers, linear(inequality).weights, strict=True))
        record["weights"] = [weights[number] for number in ordered]
    return record
