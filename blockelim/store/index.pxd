cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.store.copies cimport Copies
from blockelim.store.lookup cimport Lookup

cdef int NONE

@cython.final
cdef class Index:
    cdef readonly Clauses clauses
    cdef readonly unsigned char[::1] removed
    cdef readonly Lookup lookup
    cdef Copies copies
    cdef int[::1] begin, end, occurrences

    @cython.locals(first=int, end=int)
    cdef int count_occurrences(self) except -1
    cdef void lay_out_lists(self) noexcept
    @cython.locals(first=int, end=int)
    cdef int fill_lists(self) except -1
    cpdef void leave_out_with_tautologies(self, int left_out) noexcept
    cdef int length_of(self, int literal) noexcept
    cpdef int occurrence(self, int literal, int rank) noexcept
    cdef int last_occurrence(self, int literal) noexcept
    cdef void move_to_front(self, int literal, int rank) noexcept
