cimport cython
from blockelim.simplification.constraints.finding.exclusions cimport Exclusions
from blockelim.simplification.constraints.finding.found cimport Found
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int LARGE, LARGEST_BY_CHANCE

@cython.final
cdef class Cliques:
    cdef Exclusions lists
    cdef Found found
    cdef ChangingClauses store
    cdef Budget budget
    cdef int[::1] neighbour_of, marks, ranks
    cdef int stamp
    cdef Vector members, candidates

    cpdef int search(self) except -1
    cdef bint has_open_clause(self, int origin) noexcept
    @cython.locals(is_open=bint)
    cdef int cover(self, int origin) except -1
    cdef int grow(self, int origin, int other) except -1
    cdef int read(self, int literal) except -1
    cdef void mark_all(self, Vector literals) noexcept
    cdef bint rank_candidates(self) except -1
    cdef int best_candidate(self) noexcept
    cdef int admit(self, int literal) except -1
    @cython.locals(offered=long, new_pairs=long, is_choice=bint, is_new=bint, is_meant=bint, is_equal=bint)
    cdef int record(self) except -1
    cdef bint is_whole_chain(self, int member, int clause) noexcept
