cimport cython
from blockelim.simplification.circuits.gates cimport Gates
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int NONE, SEVERAL

@cython.final
cdef class Conjunctions:
    cdef Gates gates
    cdef ChangingClauses store
    cdef Budget budget
    cdef int[::1] excluders
    cdef Vector excluded, found
    cdef unsigned char[::1] rivals

    @cython.locals(output=int, is_likely=bint)
    cpdef int find_all(self) except -1
    cdef int find_for(self, int output) except -1
    cdef int note_excluded(self, int output) except -1
    cdef bint is_base(self, int clause, int output) noexcept
    cdef int note_candidate(self, int base, int output) except -1
    cdef inline long end_of(self, long candidate) noexcept
    @cython.locals(candidate=long)
    cdef int take_unrivalled(self) except -1
    @cython.locals(candidate=long, kept=long)
    cdef void drop_outdone(self) noexcept
    @cython.locals(candidate=long)
    cdef int take_any(self) except -1
    cdef bint is_untouched(self, long candidate) noexcept
    cdef int take(self, long candidate) except -1
