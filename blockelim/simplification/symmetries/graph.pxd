cimport cython
from blockelim.simplification.symmetries.colours cimport Colours
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

@cython.final
cdef class Graph:
    cdef Colours source
    cdef ChangingClauses store
    cdef readonly int point_count, vertex_count
    cdef readonly int[::1] literals
    cdef int[::1] points, starts, neighbours, colours
    cdef Vector edges, vertex_clauses, members

    cdef int build(self) except -1
    cdef int add_clause(self, int clause) except -1
    cdef inline int add_edge(self, int one, int other) except -1
    cdef int connect(self) except -1
    @cython.locals(table=HashTable, word=cython.ulonglong)
    cdef int paint(self) except -1
