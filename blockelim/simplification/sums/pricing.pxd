cimport cython
from blockelim.simplification.sums.system cimport System
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

@cython.final
cdef class Pricing:
    cdef readonly Budget budget
    cdef readonly long count, steps
    cdef long variable_count
    cdef Vector literals, starts, lows, highs, rows, roots
    cdef readonly unsigned char[::1] is_fixed
    cdef readonly double[::1] totals
    cdef double[::1] floors, weights, degrees, values, flows, shares

    @cython.locals(row=long, offset=long)
    cdef int copy_rows(self, System system, scaled, long first) except -1
    cdef long add_diagram(self, diagram, long first_row) except -1
    cdef int add_node(self, int row, int low, int high) except -1
    @cython.locals(need=double)
    cpdef double add_up(self, double[::1] prices) noexcept
    @cython.locals(slack=double, one=double, other=double, share=double, literal=long)
    cpdef double slack(self, double[::1] prices, double smoothing) noexcept
    @cython.locals(total=double, taken=double, node=long)
    cdef void find_gradient(self, double[::1] gradient) noexcept

cdef double share_of(double lead, double smoothing) noexcept
cdef double blend(double one, double other, double share, double smoothing) noexcept
