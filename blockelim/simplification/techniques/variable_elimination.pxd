cimport cython
from blockelim.simplification.changes cimport Changes
from blockelim.simplification.resolution.cofactors cimport Cofactors
from blockelim.simplification.resolution.definition cimport Definition
from blockelim.simplification.resolution.queue cimport Queue
from blockelim.simplification.resolution.resolvents cimport Resolvents
from blockelim.simplification.technique cimport Technique
from blockelim.support.vector cimport Vector

cdef int FREE, MOST_COFACTORS

cdef class VariableElimination(Technique):
    cdef int role, growth, largest_growth, literal_growth, estimate_error
    cdef object effort
    cdef Changes changes
    cdef Queue queue
    cdef readonly Cofactors cofactors
    cdef Definition definition
    cdef Resolvents resolvents
    cdef Vector cases, near_misses
    cdef int[::1] hopeless_from

    @cython.locals(companion=Technique)
    cdef int tidy_up(self, long first_age) except -1
    cdef int queue_changed(self) except -1
    cdef bint is_worth_it(self, int variable) except -1
    cdef bint is_innermost(self, int variable) noexcept
    @cython.locals(pivot=int)
    cdef int eliminate(self, int variable) except -1
    cdef int list_cases_outside(self, int cofactor) except -1
