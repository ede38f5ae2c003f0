"""The limits of `Solver` and of the race. A call's work is counted in conflicts, so it repeats."""

HARD_CONFLICTS = 10_000  # a call is hard after these: they take as long as a small `simplify`
LITERALS_PER_CONFLICT = 10  # and after one more for so many literals, which `simplify` must read
TRUST = 8  # after help that worked, the next call waits for only one in so many of those
SHARE_GROWTH = 3  # after help in vain, the solver goes on for so many times as long
MOST_CONFLICTS = 2**31 - 1  # of one share, as CaDiCaL takes an `int`
ROUTINE_SHARE = 1 / 8  # of the solver's conflicts, for a copy that it could have made itself
LEVEL_GROWTH = 10  # each level allows `simplify` so many times the work, and waits for such a share
TRIES_PER_HARD_CALL = 50  # shrinking a core takes so many short runs for the price of one help
CORE_EFFORT = 4  # it may cost so many times what makes a call hard, as a small core saves calls
LARGEST_GAP = 1 << 24  # PySAT's solvers would take gigabytes for more variables that are unused

WAKE_SECONDS = 0.1  # of a wait, as Python puts off a signal that comes just before it begins
SHARE_SECONDS = 1.0  # of the race's third solver; it grows with the level, as `simplify` does
HEAD_START_PER_LITERAL = 2e-6  # the seconds before the third lane starts: those of `simplify`
HIGHER_LEVELS_NICENESS = 10  # on two cores they take a tenth of one, and all of a third core
