cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.support.vector cimport Vector

cdef int ADD_IMPLIED, DEFINE, DROP_IMPLIED

@cython.final
cdef class Lemmas:
    cdef Editor editor
    cdef Vector words, clause

    cpdef int derive(self, Vector clause) except -1
    cpdef int define(self, Vector clause) except -1
    cdef int add(self, int step, Vector clause) except -1
    cpdef int drop_all(self) except -1
    cdef int replace_switched(self, int clause, int switch) except -1
