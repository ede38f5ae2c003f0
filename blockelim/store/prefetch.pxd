cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.store.index cimport Index
from blockelim.support.vector cimport Vector

cdef int CLAUSES_PER_PIVOT, LITERALS_PER_CLAUSE, MOST_IN_RANGE, PARTNERS_PER_LITERAL

@cython.final
cdef class Prefetcher:
    cdef Clauses clauses
    cdef Index index
    cdef bint pays
    cdef int[::1] links, partners

    cdef void fetch_for(self, Vector window) noexcept
    @cython.locals(count=int)
    cdef void fetch_lists(self, Vector pivots) noexcept
    cdef void fetch_lists_between(self, int first, int last) noexcept
    cdef int list_negations(self, Vector window) noexcept
    @cython.locals(count=int)
    cdef int list_partners(self, int literal_count) noexcept
    cdef void fetch_partners(self, int count) noexcept
