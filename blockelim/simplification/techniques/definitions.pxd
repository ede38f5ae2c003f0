cimport cython
from blockelim.simplification.resolution.definition cimport Definition
from blockelim.simplification.search.model_finder cimport ModelFinder
from blockelim.simplification.techniques.variable_elimination cimport VariableElimination
from blockelim.support.vector cimport Vector

cdef int ALL_GATES, BY_SOLVER, COUNTED, FREE, LONGEST_NEW_CLAUSE, UNREAD_GATES, UNSAT

cdef class Definitions(VariableElimination):
    cdef Definition gate
    cdef ModelFinder finder
    cdef bint is_projected
    cdef Vector deferred
    cdef int stage, questions_left
    cdef unsigned char[::1] is_needed

    cdef bint has_hidden_variable(self) noexcept
    @cython.locals(is_in_turn=bint)
    cdef bint is_worth_it(self, int variable) except -1
    @cython.locals(longest=int)
    cdef bint stretches_a_clause(self) except -1
    cdef bint keeps_the_width(self) noexcept
    cdef bint is_defined(self, int variable) except -1
