cimport cython
from blockelim.core.clauses cimport Clauses
from blockelim.core.removals cimport Removals

@cython.locals(first=int, end=int, removed="unsigned char[::1]", same_weight=bint)
cpdef check_partition(Clauses original, Clauses reduced, Removals removals)
cdef bint are_equal(Clauses one, int one_clause, Clauses other, int other_clause) noexcept
