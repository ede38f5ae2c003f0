cimport cython
from blockelim.simplification.symmetries.outline cimport Outline
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

@cython.final
cdef class Colours:
    cdef readonly ChangingClauses store
    cdef readonly Budget budget
    cdef readonly Outline outline
    cdef readonly unsigned char[::1] is_loose
    cdef unsigned long long[::1] hashes, sums
    cdef readonly Vector loose, clauses
    cdef readonly long loose_classes, literal_count

    @cython.locals(mark=long)
    cpdef int start(self) except -1
    @cython.locals(count=long)
    cdef int select_clauses(self, Vector candidates) except -1
    @cython.locals(total=cython.ulonglong)
    cdef unsigned long long hash_of(self, int clause) noexcept
    cpdef bint refine(self) except -1
    @cython.locals(kept=long, table=HashTable)
    cdef int rehash_loose(self) except -1
    @cython.locals(count=long, table=HashTable, is_impure=bint)
    cpdef long count_promising(self) except -1
