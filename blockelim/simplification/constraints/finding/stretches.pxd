cimport cython
from blockelim.simplification.constraints.finding.blocks cimport Blocks
from blockelim.simplification.constraints.finding.found cimport Found
from blockelim.store.clauses cimport Clauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int IN_CHAIN, NONE, WIDEST_GAP_IN_CHAINS

@cython.final
cdef class Stretches:
    cdef Blocks blocks
    cdef Found found
    cdef Clauses original
    cdef Budget budget
    cdef int[::1] first, last, seen
    cdef Vector openers, parts, far, ends, locals
    cdef int stamp, last_length, last_choice
    cdef long growth
    cdef public bint takes_weights

    cdef int note_occurrences(self, int first, int end) except -1
    @cython.locals(is_used=bint)
    cdef bint declares(self, int clause) noexcept
    @cython.locals(opened=int, closed=int)
    cdef int note_choices(self, int first, int end) except -1
    @cython.locals(done=int, failures=int, barren_end=int, barren_span=int, span=int, end=int)
    cpdef int search(self, long tried_slack, long slack, bint is_strict) except -1
    @cython.locals(clause=int, reach=int, horizon=long, has_known_input=bint)
    cdef void sweep(self, int start, long slack, bint is_strict) except *
    cdef int reach_within(self, int reach, long horizon) except -1
    cdef inline bint is_local(self, int variable, int start, int end) noexcept
    cdef inline bint has_both_signs(self, int literal) noexcept
    @cython.locals(widest=long, rival=int)
    cdef list likeliest_ends(self, int start)
    @cython.locals(end=int)
    cdef int first_block(self, int start, list ends, bint is_strict) except -2
    @cython.locals(inputs=int, local_literals=long, is_new=bint)
    cdef bint collect_locals(self, int start, int end, bint is_strict) except -1
