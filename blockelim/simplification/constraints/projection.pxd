cimport cython
from blockelim.simplification.constraints.diagrams cimport Diagrams
from blockelim.simplification.constraints.justifier cimport Justifier
from blockelim.simplification.search.solver cimport Solver

cdef int ALWAYS, LITERAL_STEPS, NEVER, SAT, TRUE

@cython.final
cdef class Projection:
    cdef Diagrams diagrams
    cdef object clauses
    cdef set auxiliaries
    cdef Justifier justifier
    cdef dict values

    @cython.locals(solver=Solver)
    cdef list likely_heads(self)
    cdef tuple by_least_values(self, set heads)
    @cython.locals(item=int)
    cdef int give_levels(self, list rules) except -1
    cdef list needed_heads(self, list clauses, rules, set heads)
    @cython.locals(old=int, new=int)
    cdef bint raise_values(self, list order, rules) except -1
    @cython.locals(literal=int, part=int, is_forced=bint)
    cdef int falsity(self, literals) except -1
    cdef int denial(self, clause) except -1
    cdef int conjoin_all(self, list edges) except -1
    cdef int by_elimination(self) except -1
    cdef list elimination_order(self)
