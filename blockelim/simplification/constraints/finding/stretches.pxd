cimport cython
from blockelim.simplification.constraints.finding.blocks cimport Blocks
from blockelim.simplification.constraints.finding.found cimport Found
from blockelim.store.clauses cimport Clauses
from blockelim.support.budget cimport Budget
from blockelim.support.heap cimport Heap
from blockelim.support.vector cimport Vector

cdef int GROWTH, NONE, RETRIES, OBJECT_STEPS, SHORTEST_RUN, WIDEST_GAP_IN_CHAINS

cdef int LONG_CLAUSE

@cython.final
cdef class Stretches:
    cdef Blocks blocks
    cdef Found found
    cdef Clauses original
    cdef Budget budget
    cdef int[::1] first, last, seen
    cdef Vector openers, parts, far, ends, locals
    cdef int stamp, open_count, lowest_closed, likeliest_end
    cdef Heap open
    cdef set lengths
    cdef unsigned char[::1] is_declared
    cdef bint takes_weights

    cdef int note_occurrences(self, int first, int end) except -1
    @cython.locals(is_used=bint)
    cdef bint declares(self, int clause) noexcept
    @cython.locals(opened=int, closed=int)
    cdef int note_choices(self, int first, int end) except -1
    @cython.locals(done=int, failures=int, barren_end=int, barren_span=int, span=int, end=int, slack=long)
    cpdef int search(self, bint is_strict) except -1
    @cython.locals(clause=int, reach=int, horizon=long, known=int, is_new=bint, is_second_sign=bint)
    cdef void sweep(self, int start, long slack, bint is_strict) except *
    @cython.locals(run_start=long, first=long)
    cpdef int turn_to_weights(self) except -1
    cdef bint opens_plainly(self, int variable) noexcept
    @cython.locals(literals="int[::1]")
    cdef bint has_one_sign(self, int clause) noexcept
    @cython.locals(highest=int, is_guard=bint)
    cdef bint leaves_only_inputs(self, int clause, int known) except -1
    cdef int reach_within(self, int reach, long horizon) except -1
    @cython.locals(is_within=bint)
    cdef inline bint is_local(self, int variable, int start, int end) noexcept
    cdef inline bint has_both_signs(self, int literal) noexcept
    @cython.locals(widest=long, rival=int, is_joined=bint)
    cdef list likeliest_ends(self, int start)
    cdef bint is_all_local(self, int clause, int start) noexcept
    @cython.locals(end=int)
    cdef int first_block(self, int start, list ends, bint is_strict) except -2
    @cython.locals(inputs=int, local_literals=long, is_new=bint, is_second_sign=bint)
    cdef bint collect_locals(self, int start, int end, bint is_strict) except -1
