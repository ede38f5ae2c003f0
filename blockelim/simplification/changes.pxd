cimport cython
from blockelim.support.vector cimport Vector

@cython.final
cdef class Changes:
    cdef bint heeds_removals
    cdef unsigned char[::1] has
    cdef Vector variables

    cdef int note(self, int variable) except -1
    cdef int note_clause(self, Vector clause) except -1
    cdef void clear(self) noexcept
