cimport cython
from blockelim.simplification.components cimport Components
from blockelim.simplification.technique cimport Technique
from blockelim.support.vector cimport Vector

cdef int FREE

@cython.final
cdef class Equivalences(Technique):
    cdef long binaries_seen
    cdef int[::1] representatives
    cdef unsigned char[::1] marks
    cdef Vector replaced, ties, clauses

    cdef void choose_representative(self, Vector members, int first, int end) except *
    cdef bint is_better(self, int one, int other) noexcept
    cdef bint is_only_tied(self, int literal, int representative) noexcept
    cdef int substitute(self) except -1
    cdef int tied_literal(self, long position) noexcept
    cdef int rewrite_all(self, int literal, int tie) except -1
    @cython.locals(literal=int, clashes=int)
    cdef bint draft_substituted(self, int clause) except -1
