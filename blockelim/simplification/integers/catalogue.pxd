cimport cython
from blockelim.simplification.search.probe cimport Probe
from blockelim.simplification.meter cimport Meter
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget

cdef int NONE, OWN_LONG_CLAUSES, TRUE, UNASSIGNED

@cython.final
cdef class Catalogue:
    cdef readonly ChangingClauses store
    cdef readonly Budget budget
    cdef readonly Probe probe
    cdef readonly Meter meter
    cdef readonly long promise
    cdef readonly list integers
    cdef readonly int[::1] owners

    @cython.locals(count=long, variable=long, stride=long)
    cpdef int search(self, look_at) except -1
    @cython.locals(promise=long, variable=int, literal=int)
    cdef long promise_of(self, list variables, int values) except? -1
    @cython.locals(count=int)
    cdef int count_binaries(self, int literal) noexcept
    @cython.locals(variable=int, literal=int)
    cdef bint list_values(self, integer, list variables, list cube, int most) except -1
    @cython.locals(truth=int)
    cdef int add_value(self, integer, list cube) except -1
    @cython.locals(settles=bint, variable=int)
    cdef bint settles(self, int literal, integer) except -1
