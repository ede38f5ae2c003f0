"""The budgets of `simplify`, and the bounds on what it tries, each with its reason.

A *budget* says how much work is worth doing. It is an `Effort` or a `Scaled` number, and each
level of `-O` multiplies it by ten. A plain number is a *bound*, which no level moves. Work is
counted in *steps*, about one literal looked at, so that a run repeats exactly. A size that is part
of a method, such as that of a sample, stands beside its code.
"""

from typing import NamedTuple

from blockelim.store.preserved import Preserved

SAMPLE_SHARE = 1 / 8


class Effort(NamedTuple):
    """The steps of one turn: some for each literal of the formula, and more while it pays."""

    per_literal: int
    per_success: int = 0
    most_per_literal: int = 300  # however well it pays, so that the time stays linear
    least_cap: int = 600_000_000  # what even a small formula may earn, about two seconds


class Sampled(Effort):
    """One that is paid at first for only a share of a large formula, and must earn the rest."""


class Scaled(int):
    """Any other budget, such as the conflicts for one question to a solver."""


class Limits:
    # All techniques

    least_literals = 200_000  # a smaller formula counts as this large, as that takes no time
    small_literals = Scaled(100_000)  # in a larger one, a sample decides whether dear work starts
    linear_work = Effort(20)  # more than a few passes can take, so that mostly the clock ends it
    # Counting is so much harder than solving that more work pays. Less so with a projection,
    # since most variables are free there, and go anyway.
    generosity = {Preserved.COUNT: 8, Preserved.PROJECTED_COUNT: 2}  # noqa: RUF012
    steps_per_pulse = 100_000  # between two looks at the clock and at Ctrl-C
    proof_growth = 100  # a proof may be so many times as large as IN,
    least_proof_bytes = Scaled(50_000_000)  # or this large
    spare_variables = 2000  # for new ones, and one more for so many of the formula's own:
    variables_per_spare = 16

    # Turns

    rounds = 12  # after each opening; a level adds as many again
    # How many clauses in a thousand must change before another turn pays. A technique that is
    # not listed has one turn in each opening.
    patience = {  # noqa: RUF012
        "equivalences": 10,
        "subsumption": 20,
        "variables": 20,
        "definitions": 20,
        "vivification": 100,
        "parity": 300,
        "probing": 300,
        "notions": 400,
        "symmetry": 1000,
    }
    quick_literals = Scaled(30_000)  # a formula so many times as large waits that much longer
    few_changes = 5  # in a thousand clauses; a turn with fewer has not paid

    # Lucky assignments

    lucky = Effort(4)  # for each of them; one that takes nothing back needs about half

    # Integers

    integers = Sampled(1, 200, 2000)  # a success is an integer's long clause, or a literal gained
    least_integer_share = 5  # per cent of the formula that must gain, or all stays as it was
    integer_growth = 3  # of the rewritten clauses; a few bits are smaller than any other encoding

    # Constraints. Each finder earns steps with what it finds.

    constraint_search = Effort(1)
    cliques = Effort(1, 0, 25, 25_000_000)
    constraint_reward = 100  # for each of its clauses, beyond what it has cost
    largest_block = Scaled(500_000)  # occurrences of its auxiliary variables
    diagram_steps = Scaled(10_000)  # for each clause of a block,
    most_diagram_steps = Scaled(60_000_000)  # and for one block; each failure lowers this

    # Counting arguments

    cardinality = Effort(10, 0, 1000, 0)  # most end far sooner, at fractions that meet all rows
    # Steps for each literal of a bound, times the share of the rows that bounds make up.
    descents = Scaled(10_000)
    counting_proof_steps = Scaled(200_000_000)

    # Probing, subsumption and vivification

    probing = Sampled(1, 1000)
    subsumption = Sampled(1, 150)
    longest_shortened = 12  # a longer clause gains little from a literal less, and is dear to copy
    vivification = Sampled(1, 500)
    most_vivified = Scaled(2_000_000)  # literals; with more, the watches cost more than they gain
    least_batch = 8000  # clauses that are sorted together; the budget may end long before all

    # Variable elimination

    variables = Effort(5, 400)
    clause_growth = 2  # that one elimination may cause; more slows a solver down
    literal_growth = 200  # likewise
    estimate_error = 40  # per cent by which an estimate of the resolvents may be too high
    gate_nodes = 100  # of the search for a gate among a variable's clauses
    most_case_variables = 5  # of such a gate; the proof takes two lines for each case

    # The notions

    notions = Effort(1, 500)  # for each of BC, SET and SUP
    least_blocked_share = 3  # per cent of a sample, for a turn
    shared_lists_literals = 2_000_000  # from here on, the store frees its lists for their turn

    # Gates, congruence and sweeping

    gate_tables = Effort(1, 400)  # for each of the passes that look for gates of any kind
    congruence = Sampled(1, 2000)
    congruence_profit = 24  # a merge earns so many times what its proof took, as large gates vary
    most_rivals = 8  # earlier clauses that one is compared with, for each of its literals
    longest_matched = 200  # each variable of a clause reads all of it
    least_swept_share = 0.4  # of the clauses that a sample finds in gates
    sweeping = Effort(2, 0, 1000, 0)
    merge_reward = Scaled(1)  # steps, times the cube of the classes for each hundred variables
    largest_refund = 64  # a merge also earns what it took, up to so many rewards
    sweeping_savings = Scaled(100)  # for each literal; no more go on failures after easy merges
    window_growth = 8  # the variables of the first window, and the factor of each next one
    near_conflicts = 1000  # in one of the first three windows
    far_conflicts = 100  # in a larger one, where each costs more
    cone_top = 16  # variables by which lookalikes are found

    # Arithmetic. Cones that are a part of the formula get that part of the first two, as a merge
    # in a corner seldom decides anything.

    enumeration_steps = Scaled(400_000_000)  # operations on 2,048 inputs; about two seconds in all
    cone_diagram_steps = Scaled(20_000_000)
    equation_steps = Scaled(20_000)  # for each variable; most take a tenth, and wide words more
    idle_arithmetic_steps = Scaled(6_000_000)  # for each method, where no merge can end the run

    # Parity

    xor_search = Effort(4, 100)  # a success is a clause of an XOR
    widest_xor = 12  # that is looked for or written; it has 2048 clauses
    parity = Effort(100, 10_000)  # only a dense system needs so many, and no solver copes with it
    parity_proof_bytes = Scaled(200_000)  # that a unit or an equivalence is worth
    xor_growth = 20  # times the clauses of the old XORs
    most_xor_helpers = 2000  # variables that a new XOR may start from, as each is tried for each

    # Counting

    backbone = Sampled(10, 50_000)
    question_conflicts = Scaled(200)  # whether a literal is fixed, or a variable defined
    defined_growth = 32  # clauses; a counter gains more from a variable less than a solver does
    questions_per_solver = 5000  # as each leaves a variable and some clauses behind

    # Symmetry

    symmetry = Effort(5, 100_000, 100)
    most_gate_share = 0.75  # a large formula with more is a plain circuit, and is passed over
    most_colourings = 16  # crafted formulas have few colours at once, and circuits go on splitting
    largest_grant = Scaled(300)  # steps for each literal that a search earns if all look alike
    most_paired = 64  # literals of an at-most-one that is read as pairs, as users may write it
    generators = 6  # so many random symmetries mostly generate a group, or at least its orbits
    most_rival_orbits = 1000  # equally good ones, among which a clique is sought,
    clique_steps = Scaled(500_000)  # greedily from one after another, until these are spent
    row_searches = 12  # for sets of interchangeable rows, in one part
    most_endings = 7  # other last steps of a walk; a table ends in four cells, and a cube in eight
    fewest_rows = 3  # a single swap halves the models at most, which pays for no new variables
    lex_depth = 50  # columns by which rows are sorted; later ones hardly ever decide

    def __init__(self, level: int = 0, **changed: object) -> None:
        """`changed` is for tests, which make small formulas take the paths of large ones."""
        factor = 10**level
        for name, value in vars(Limits).items():
            if isinstance(value, Effort):
                setattr(self, name, type(value)(*(factor * steps for steps in value)))
            elif isinstance(value, Scaled):
                setattr(self, name, factor * value)
        self.level = level
        self.rounds *= 1 + level
        assert changed.keys() <= vars(Limits).keys()
        vars(self).update(changed)
