cimport cython
from blockelim.elimination.stage cimport Stage

cdef int ADVANCE, DEEPENING, EARNED_BY_REMOVAL, IN_FULL, OPTIMISM, SAMPLE_SIZE, SHALLOWEST

cdef class SkimmingStage(Stage):
    cdef long depth

    cdef int examine(self, int clause) except -1
    cdef bint deepen(self) except -1
    @cython.locals(held_back=long, stride=int, is_affordable=bint)
    cdef bint try_depth(self, long depth, int reserves) except -1
    @cython.locals(seen=int)
    cdef int examine_sample(self, int stride) except -1
    @cython.locals(earned=long)
    cdef int sweep_undecided(self, long unearned) except -1
    @cython.locals(count=int)
    cdef int count_open(self) noexcept
    cdef bint is_open(self, int clause) noexcept
