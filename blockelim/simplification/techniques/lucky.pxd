cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.lemmas cimport Lemmas
from blockelim.simplification.search.probe cimport Probe
from blockelim.simplification.technique cimport Technique
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.vector cimport Vector

cdef int FLIP, TRUE, UNASSIGNED

@cython.final
cdef class Lucky(Technique):
    cdef bint assign_all(self, Probe probe, bint is_backwards, int sign) except -1

cpdef bint takes_a_model(Editor editor) except -1
cpdef bint settle_by_model(Editor editor, unsigned char[::1] values) except -1
@cython.locals(switched=Lemmas, witness=Vector, draft=Vector)
cpdef int drop_satisfied(Editor editor, unsigned char[::1] values) except -1
cdef bint is_satisfied(ChangingClauses store, int clause, unsigned char[::1] values) noexcept
cdef bint is_model(ChangingClauses store, unsigned char[::1] values) noexcept
