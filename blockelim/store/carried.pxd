cimport cython
from blockelim.store.renaming cimport Renaming
from blockelim.support.vector cimport Vector

cdef int NONE

@cython.final
cdef class CarriedLines:
    cdef Vector letters, gaps, bounds, numbers, starts
    cdef readonly int largest_name, cube_count

    @cython.locals(first=int, end=int)
    cpdef line_at(self, int line)
    cdef int close_line(self, int letter, int gap, int bound) except -1
    cdef bint has_bound(self, int line) noexcept
    @cython.locals(names=Renaming, widest=int, size=int)
    cpdef set names(self, int variable_count)
    @cython.locals(names=Renaming, last_line="int[::1]", first=int, line=int)
    cpdef int first_unfit_for_knf(self) except -2
