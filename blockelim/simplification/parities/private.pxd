cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.parities.system cimport LinearSystem
from blockelim.simplification.parities.triangle cimport Triangle
from blockelim.simplification.parities.xors cimport Xors
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

cdef int FREE, IMAGES, NONE, SAT
cdef unsigned long long ONE

@cython.locals(owned='int[::1]', is_private='unsigned char[::1]', position=long)
cpdef private_flags(Editor editor, Xors xors)
@cython.locals(sides=Xors, is_private='unsigned char[::1]')
cdef Xors private_sides(Editor editor, Xors xors)

@cython.final
cdef class PrivateVariables:
    cdef Editor editor
    cdef ChangingClauses store
    cdef Xors sides
    cdef LinearSystem system
    cdef Triangle triangle
    cdef Vector spares, unit, witness
    cdef readonly long gone, fixed

    cpdef int run(self) except -1
    cdef bint must_stop(self) except -1
    @cython.locals(step=long)
    cdef int drop_loose_xors(self) except -1
    @cython.locals(position=int)
    cdef int drop_clause(self, int clause, int variable) except -1
    @cython.locals(position=long)
    cdef int fix_spares(self) except -1
    @cython.locals(position=long)
    cpdef bint write_witness(self, long spare) except -1
