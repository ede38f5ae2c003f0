cimport cython
from blockelim.store.lists cimport Lists
from blockelim.support.vector cimport Vector

cdef int AHEAD, HEADER, LONG_CLAUSE

@cython.final
cdef class ChangingClauses:
    cdef readonly int variable_count
    cdef readonly Lists occurrences
    cdef readonly int[:] counts
    cdef readonly Vector clauses
    cdef readonly long count, literal_count, used, compactions
    cdef object arena
    cdef readonly int[::1] sizes, notes, literals

    cdef int use_arena(self, arena) except -1
    cpdef void drop_last_variables(self, int count) noexcept
    cpdef int append(self, Vector literals) except -1
    cpdef int add(self, Vector literals) except -1
    cpdef void remove(self, int clause) noexcept
    cpdef inline long occurrences_of(self, int variable) noexcept
    cpdef list literals_of(self, int clause)
    @cython.locals(plus=long, minus=long)
    cdef long cost_of(self, int variable) noexcept
    @cython.locals(count=int)
    cpdef int count_variables(self) noexcept
    @cython.locals(first=long, end=long)
    cpdef int index(self) except -1
    cdef inline void prefetch_heads(self, int clause) noexcept
    cdef inline void prefetch_ends(self, int clause) noexcept
    cdef void prefetch_clauses(self, int literal) noexcept
    cdef int connect(self, int clause) except -1
    @cython.locals(signature=int)
    cdef int signature_of(self, int clause) noexcept
    @cython.locals(signature=int, tag=int)
    cdef bint has_at_hand(self, Vector literals) noexcept
    @cython.locals(shared=int)
    cdef bint consists_of(self, int clause, Vector literals) noexcept
    @cython.locals(kept=int)
    cdef void purge(self, int literal) noexcept
    cpdef int gather(self, int literal, Vector clauses) except -1
    @cython.locals(has_dead_clauses=bint, has_moved_lists=bint)
    cpdef bint collect_garbage(self) except -1
    cpdef int trim(self) except -1
    @cython.locals(first=long, end=long)
    cdef int compact(self) except -1
    cdef int move_down(self, int clause) except -1
