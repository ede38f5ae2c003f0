cimport cython
from blockelim.simplification.constraints.diagrams cimport Diagrams
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.lemmas cimport Lemmas
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

cdef int ALWAYS, END, LEMMA_STEPS, NEVER, NONE, WORD_BYTES

@cython.final
cdef class Justifier:
    cdef Diagrams diagrams
    cdef Editor editor
    cdef Vector words
    cdef HashTable proved
    cdef set defined
    cdef int[::1] literals

    @cython.locals(edge=int, literal=int)
    cpdef int derive(self, list edges, list literals) except -1
    cdef inline int push(self, int edge) except -1
    cdef int close(self) except -1
    cpdef int conclude(self, int one, int other, int result) except -1
    @cython.locals(value=int, edge=int)
    cpdef void tautology(self, int first, int second, int third) except *
    @cython.locals(edge=int)
    cdef bint rules_out(self, list edges, int level, int value) except -1
    cdef int write_three(self, int first, int second, int third) except -1
    @cython.locals(value=int)
    cpdef int unfold(self, int edge, set counted, list negations) except -1
    @cython.locals(clause=Vector)
    cpdef int write(self, Lemmas lemmas) except -1
    @cython.locals(diagrams=Diagrams, edge=int, named=int)
    cdef int number_nodes(self) except -1
    @cython.locals(clause=Vector, value=int)
    cdef int define(self, int edge, Lemmas lemmas) except -1
    cdef bint is_variable(self, int edge) noexcept
    @cython.locals(variable=int)
    cdef int literal_of(self, int edge) except -1
