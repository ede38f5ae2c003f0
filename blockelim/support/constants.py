"""Numbers that several modules share.

A compiled module that imports one also declares it in its `.pxd` file, which
makes it a C variable there.
"""

# Twice the largest variable, and every position in a formula, must fit a C int. Any
# larger multiple of these is worked out in a C long.
MAX_VARIABLE = 2**30 - 1
MAX_CLAUSES = 1_000_000_000
MAX_LITERALS = 2_000_000_000
MAX_WEIGHT = 2**64 - 1
MAX_DECIMAL_PLACES = 70  # so that any weight can be written as one word

# Stands where there is no clause or literal to name.
NONE = -1

# The literals of variable 0, which is in no clause and stands for the constants.
ALWAYS = 0
NEVER = 1

# The reason of a literal that no clause has propagated.
ASSUMED = -2

# The weight of a clause on an `h` line.
HARD = -1

# The verdicts of a check.
FAILS = 0
HOLDS = 1
UNDECIDED = 2

# The verdicts of a solver, which may also be `UNDECIDED`.
UNSAT = 0
SAT = 1

# How far a check propagates. From `SHALLOWEST` up, it is a factor on the limits of a skim.
IN_FULL = 0
SHALLOWEST = 1

# The value of a literal or variable.
UNASSIGNED = 0
TRUE = 1
FALSE = 2

# The role of a variable. Only a free one is ever flipped.
FREE = 0
COUNTED = 1  # it may become free once the other counted and frozen variables define it
FROZEN = 2

# A witness is a run of these marks, each followed by its literals.
FLIP = -1  # a blocking set
GUARD = -2  # a clause that must be true before the last blocking set is flipped
PIVOT = -3  # the literal on which every resolvent is implied
IMPLIED = -4  # unit propagation shows that the rest of the formula implies the clause
TAUTOLOGY = -5
IMAGES = -6  # pairs of a literal and its image; only in a proof
MARK_LETTERS = b" fgrit"  # how a stack file spells a mark, at index -mark

# How a literal can keep its clause from refuting another in the screening, worst last.
SPOILS_SUP = 1  # an earlier refuter needs it true
SPOILS_SET = 2  # it is in the other clause, and so a repair, or its negation is

# For hash tables: 2^32 / phi, which spreads runs of numbers evenly.
GOLDEN_RATIO = 2654435761
LOW_32_BITS = 0xFFFFFFFF

# The steps that a budget is charged for an operation in interpreted code, or a miss of the cache.
OBJECT_STEPS = 20

# In the outline that symmetry searches, the kinds of constraint from here up are mere labels.
LABELS = 1 << 29

# Beyond this size it pays to look literals up in a clause instead of scanning it.
LONG_CLAUSE = 64

# For the elimination of a variable: the most clauses that it may have, and the last bit of a mask.
MOST_COFACTORS = 2000
OVERFLOW = 1 << 62
