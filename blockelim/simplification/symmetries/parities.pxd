cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.symmetries.candidate cimport Candidate
from blockelim.simplification.technique cimport Technique
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

cdef int FREE, GROUND, NONE, WIDEST

@cython.final
cdef class Parities:
    cdef Technique technique
    cdef Editor editor
    cdef ChangingClauses store
    cdef Budget budget
    cdef Candidate candidate
    cdef HashTable nodes
    cdef Vector variables, ends, clauses
    cdef int[::1] depths, ways_up

    cpdef int fix_cycles(self) except -1
    @cython.locals(one=cython.ulonglong, other=cython.ulonglong, needed=long, literal=int)
    cdef void try_as_edge(self, int variable) except *
    cdef int node_for(self, unsigned long long xor) except -1
    @cython.locals(total=cython.ulonglong, parity=int)
    cdef unsigned long long hash_of_xor(self, int clause) noexcept
    @cython.locals(firsts='int[::1]', nexts='int[::1]', reached=Vector, end=long, done=long)
    cdef int span(self) except -1
    cdef int reach(self, int node, int end, Vector reached) except -1
    cdef bint flip_cycle(self, int edge) except -1
    cdef int flip(self, int edge) except -1
