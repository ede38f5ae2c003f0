cimport cython
from blockelim.store.renaming cimport Renaming
from blockelim.support.vector cimport Vector

cdef int NONE, SLOTS

@cython.final
cdef class CarriedLines:
    cdef Vector letters, gaps, bounds, numbers, starts
    cdef readonly int largest_name
    cdef int[::1] counts

    @cython.locals(first=int, end=int)
    cpdef line_at(self, int line)
    cdef int close_line(self, int letter, int gap, int bound) except -1
    cpdef int count_of(self, bytes letter) except -1
    cdef bint has_bound(self, int line) noexcept
    @cython.locals(names=Renaming, widest=int, size=int)
    cpdef set names(self, int variable_count)
    @cython.locals(last_line="int[::1]", first=int, end=int, line=int, slot=int, may_repeat=bint)
    cpdef int first_unfit_for_knf(self) except -2
    cdef bint repeats_name(self, int first, int end) except -1
