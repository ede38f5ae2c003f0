cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.store.index cimport Index
from blockelim.support.budget cimport Budget

cdef int ALWAYS_FALSE, CROWDED, FAILS, FALSE, HOLDS, LONG_CLAUSE, NONE, TRUE, UNASSIGNED, UNDECIDED
cdef long IN_FULL, SKIMMED_STEPS

@cython.final
cdef class Propagator:
    cdef Clauses clauses
    cdef Index index
    cdef Budget budget
    cdef unsigned char[::1] values
    cdef int[::1] reasons, trail, literals, last_searched, watches, begin, middle, end
    cdef int trail_size, propagated, ignored, conflict
    cdef bint cut_short

    cdef int watch_clauses(self) except -1
    @cython.locals(first=int, end=int)
    cdef int watch_all(self, bint short_ones) except -1
    cdef bint is_short(self, int clause) noexcept
    cdef void watch_clause(self, int clause, bint is_short) noexcept
    @cython.locals(slot=long)
    cdef void watch(self, int literal, int blocker, int third, int clause) noexcept
    cdef void copy_watch(self, long source, long target) noexcept
    cdef void assign(self, int literal, int reason) noexcept
    cdef void unassign(self, int literal) noexcept
    cdef void backtrack(self, int trail_size) noexcept
    cdef int refute(self, int clause, int left_out) except -1
    cdef int propagate(self) except -1
    cdef int skim(self) noexcept
    @cython.locals(slot=long)
    cdef int visit_short_clauses(self, int falsified) noexcept
    @cython.locals(slot=long, end=long)
    cdef int visit_longer_clauses(self, int falsified) noexcept
    cdef bint move_watch(self, int clause, int falsified) noexcept
    @cython.locals(first=int, last=int)
    cdef inline int literal_to_watch(self, int clause) noexcept
    cdef inline int first_not_false(self, int first, int end) noexcept
