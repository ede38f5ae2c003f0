cimport cython
from blockelim.simplification.technique cimport Technique

cdef int FREE, LONGEST_IN_ENCODINGS, MOST_IN_GATES, OBJECT_STEPS

@cython.final
cdef class Found(Technique):
    cdef readonly list constraints
    cdef public long lost_on_counts, lost_on_weights, meant_size
    cdef bint has_choices
    cdef public bint offers_choices
    cdef readonly unsigned char[::1] is_bounded, is_input, is_auxiliary, is_covered, is_taken

    @cython.locals(in_binary="unsigned char[::1]", first=long, end=long)
    cdef int note_choices(self) except -1
    @cython.locals(outputs=int)
    cdef bint is_choice(self, int clause, unsigned char[::1] in_binary) noexcept
    cdef bint starts_with_rivals(self, int clause) noexcept
    cdef bint may_be_auxiliary(self, int variable) noexcept
    cpdef int add(self, constraint, bint shows_inputs) except -1
    @cython.locals(literal=int, variable=int, clause=int, takes=bint, is_bound=bint, size=long)
    cdef int note(self, constraint, bint shows_inputs) except -1
