"""Why a whole formula has no model: the counting argument that `simplify` finds, for people."""

from typing import Any, NamedTuple, cast

from blockelim.elimination.options import Options
from blockelim.formats.formulas.names import name_in
from blockelim.reconstruction.reduction import SimplificationStats
from blockelim.simplification.run import simplify_problem
from blockelim.simplification.schedule import CARDINALITY, UNITS, Schedule
from blockelim.store.problem import Problem
from blockelim.support.progress import Progress

Record = dict[str, Any]


class Argument(NamedTuple):
    is_refuted: bool
    sentence: str
    constraints: list[Record]  # as in the report of `simplify`
    names: dict[int, str]  # of their variables, where the comments give them


def argument_for(formula: Problem, options: Options, progress: Progress) -> Argument:
    """Other techniques would bring in variables that the modeller does not know."""
    schedule = Schedule(opening=(CARDINALITY,), round=(), after_each=(UNITS,))
    run = simplify_problem(formula, options, progress, schedule=schedule)
    stats = cast(SimplificationStats, run.stats)
    records: list[Record] = stats.evidence.get(CARDINALITY.name, [])
    if records:
        used = {abs(number) for record in records for number in record["of"]}
        names = {number: name for number, name in names_in(formula).items() if number in used}
        return Argument(True, f"no model: {stats.findings[CARDINALITY.name]}", records, names)
    if stats.clauses_out > 0 and stats.literals_out == 0:
        fixed = stats.findings.get(CARDINALITY.name)
        after = f", after counting ({fixed})" if fixed else ""
        return Argument(True, f"no model: unit propagation finds a conflict{after}", [], {})
    more = "; `simplify -O1` tries harder" if stats.cut_short else ""
    return Argument(False, f"found no counting argument{more}", [], {})


def names_in(formula: Problem) -> dict[int, str]:
    """A name for several variables, as of a word's bits, gets an index."""
    names = {}
    for comment in formula.comments:
        if name := name_in(comment, formula.variable_count):
            is_one = len(name.variables) == 1
            for index, variable in enumerate(name.variables):
                is_negated = b"-%d" % variable in comment[slice(*name.span)].split()
                text = name.text if is_one else f"{name.text}[{index}]"
                names[variable] = f"-{text}" if is_negated else text
    return names


def as_lines(argument: Argument) -> list[str]:
    lines = [argument.sentence]
    for record in argument.constraints:
        factor = f"{record['weight']} times: " if record["weight"] > 1 else ""
        lines.append(f"  {factor}{in_words(record, argument.names)}")
        if "follows_from" in record:
            lines.append(f"    since {in_words(record['follows_from'], argument.names)}")
    return lines


def in_words(record: Record, names: dict[int, str]) -> str:
    texts = [names.get(abs(number), str(abs(number))) for number in record["of"]]
    texts = [
        text if number > 0 else f"-{text}".removeprefix("--")
        for number, text in zip(record["of"], texts, strict=True)
    ]
    side = "at_most" if "at_most" in record else "at_least"
    if "weights" not in record:
        return f"{side.replace('_', ' ')} {record[side]} of {', '.join(texts)}"
    terms = (f"{weight} ({text})" for weight, text in zip(record["weights"], texts, strict=True))
    return f"{' + '.join(terms)} {'<=' if side == 'at_most' else '>='} {record[side]}"
