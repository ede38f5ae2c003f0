cimport cython
from blockelim.support.vector cimport Vector

@cython.final
cdef class Xors:
    cdef readonly Vector variables, starts, parities, clauses, clause_starts
    cdef readonly int count, last_variable

    cdef void clear(self) noexcept
    cpdef int add_variable(self, int variable) except -1
    cpdef int close_xor(self, int parity) except -1
    cpdef int width(self, int xor) noexcept
    cdef int clause_count(self, int xor) noexcept
    @cython.locals(last_sign=int, sign=int)
    cdef int write_clause(self, int xor, int number, Vector clause) except -1
    cdef void add_to(self, unsigned long long[::1] sums, int xor, unsigned long long cases) noexcept
