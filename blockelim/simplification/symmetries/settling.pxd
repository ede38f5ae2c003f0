cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.symmetries.outline cimport Outline
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int LABELS

@cython.final
cdef class Settling:
    cdef Outline outline
    cdef ChangingClauses store
    cdef Editor editor
    cdef Budget budget
    cdef unsigned char[::1] is_true
    cdef Vector batch, vanished, constraints, draft

    cpdef bint settle(self) except -1
    cdef int assign(self, int literal) except -1
    cdef int rewrite_all_with(self, int literal) except -1
    @cython.locals(true_count=long)
    cdef int rewrite(self, int constraint) except -1
    @cython.locals(is_pure=bint)
    cdef int fix_pure_literals(self) except -1
