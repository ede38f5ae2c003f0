cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.store.index cimport Index
from blockelim.support.vector cimport Vector

cdef int LITERALS_PER_CLAUSE, PARTNERS_PER_LITERAL

@cython.final
cdef class Prefetcher:
    cdef Clauses clauses
    cdef Index index
    cdef bint pays
    cdef int[::1] links, partners
    cdef long sink

    cdef void fetch_for(self, Vector window) noexcept
    cdef int list_negations(self, Vector window) noexcept
    @cython.locals(count=int)
    cdef int list_partners(self, int literal_count) noexcept
    cdef void fetch_partners(self, int count) noexcept
