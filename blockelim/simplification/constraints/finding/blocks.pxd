cimport cython
from blockelim.simplification.constraints.finding.found cimport Found
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

cdef int FREE, OBJECT_STEPS, UNNUMBERED

@cython.final
cdef class Blocks:
    cdef readonly Found found
    cdef readonly ChangingClauses store
    cdef object limits
    cdef dict verdicts
    cdef int[::1] local
    cdef Vector names

    @cython.locals(is_found=bint)
    cpdef bint accept(self, Vector auxiliaries, bint may_be_weighted) except -1
    @cython.locals(occurrences=long, literal=int)
    cdef list clauses_of(self, Vector auxiliaries)
    cdef int number_variables(self, list clauses, Vector auxiliaries) except -1
    @cython.locals(clause=int, is_bounded="unsigned char[::1]")
    cdef int number_those_with(self, int mark, list clauses) except -1
    @cython.locals(position=long, is_narrow=bint)
    cdef bint is_surely_meant(self, shape) except -1
    cdef int number(self, int literal) except -1
    cdef list named(self, list literals)
    cdef tuple in_shape(self, int clause)
    @cython.locals(literal=int)
    cdef list clauses_of_inputs(self, list literals, int size)
    cdef bint is_among(self, int clause, set literals) except -1
    @cython.locals(age=long, last=int, clause=int)
    cdef list clauses_between(self, list clauses, int inputs)
    cdef bint has_only(self, int clause, int inputs) noexcept
    @cython.locals(is_equal=bint)
    cdef add(self, verdict, list clauses, int inputs)
