cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.lemmas cimport Lemmas
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

cdef int FLIP, FREE, NONE

@cython.final
cdef class Rewriter:
    cdef Editor editor
    cdef ChangingClauses store
    cdef Lemmas lemmas
    cdef Vector draft, witness, variables
    cdef int switch, spare

    cpdef int replace(self, table) except -1
    @cython.locals(position=long)
    cpdef int derive_lemmas(self, Vector lemmas) except -1
    @cython.locals(solutions=Vector, position=long, switched=Lemmas)
    cdef int drop_clauses(self, table) except -1
    cpdef int derive_cases(self, list scope) except -1
    cdef int start(self, Vector vector, int first, int second) except -1
    @cython.locals(literal=int)
    cdef long copy_part(self, Vector parts, long position, Vector target, int sign) except -1
