cimport cython
from blockelim.simplification.sums.pricing cimport Pricing

cdef long MEMORY, MOST_TRIES

@cython.final
cdef class Descent:
    cdef Pricing pricing
    cdef long count
    cdef readonly long made, forgotten
    cdef readonly double slack, scale
    cdef readonly double[::1] prices, next_prices
    cdef double[::1] gradient, next_gradient, direction, is_free, moves, turns, curvatures, parts

    cpdef int start_at(self, double[::1] prices) except -1
    cpdef bint advance(self, long steps) except -1
    @cython.locals(direction="double[::1]", steepness=double, oldest=long, step=long, slot=long, part=double, is_above=bint)
    cdef bint find_direction(self) noexcept
    @cython.locals(total=double, start=long)
    cdef double times_direction(self, double[::1] history, long slot) noexcept
    @cython.locals(start=long)
    cdef void add_to_direction(self, double[::1] history, long slot, double factor) noexcept
    @cython.locals(length=double, too_short=double, too_long=double, slack=double, slope=double, price=double)
    cdef bint move(self) noexcept
    @cython.locals(total=double)
    cdef double slope(self, double[::1] gradient) noexcept
    @cython.locals(slot=long, start=long, square=double, curvature=double, turn=double)
    cdef void remember_move(self) noexcept
    @cython.locals(largest=double)
    cpdef double largest_price(self) noexcept
    cpdef double slack_if_rounded(self, double factor) noexcept
