cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.support.vector cimport Vector
from blockelim.verification.derivation.present cimport PresentClauses

cdef int END, GUARD, MAX_LITERALS, NONE

@cython.final
cdef class Partners:
    cdef PresentClauses present
    cdef unsigned char[::1] is_flipped
    cdef int[::1] first
    cdef Vector links, found

    @cython.locals(first=long, end=long)
    cdef int note_flips(self, Removals removals) except -1
    cdef int attach(self, int clause) except -1
    cdef int find(self, int flipped) except -1
