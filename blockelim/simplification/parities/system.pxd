cimport cython
from blockelim.simplification.parities.triangle cimport Triangle
from blockelim.simplification.parities.xors cimport Xors
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int BATCH, NONE, SAT, UNDECIDED, UNSAT
cdef unsigned long long ONE

@cython.final
cdef class LinearSystem:
    cdef readonly Xors xors
    cdef Budget budget
    cdef Triangle triangle
    cdef unsigned long long[::1] matrix, sums, values
    cdef long rank, width, stride
    cdef int clash
    cdef Vector columns, free, pivots, origins, batch
    cdef readonly Vector summands
    cdef unsigned char[::1] is_used

    @cython.locals(first=long, position=long)
    cdef int solve(self) except -1
    @cython.locals(rows=long, per_row=double)
    cdef bint lay_out(self) except -1
    cdef long steps_to_reduce(self, long rank) noexcept
    @cython.locals(source=long, target=long)
    cdef int take_batch(self) except -1
    @cython.locals(start=long, word=long, cases=cython.ulonglong)
    cdef int load(self, Xors xors) except -1
    @cython.locals(start=long, other_start=long, word=long, column=long)
    cdef int reduce(self, long row) except -2
    cdef inline int has_bit(self, long start, long bit) noexcept
    cdef int list_free(self) except -1
    @cython.locals(value=cython.ulonglong, is_in_row=cython.ulonglong, row=long, column=long)
    cdef int evaluate(self) except -1
    cdef bint implies_all(self, Xors goals, int first, int end) except -1
    @cython.locals(added=long, row=long)
    cpdef int explain(self, Xors goals, int goal) except -1
    cdef int explain_clash(self) except -1
