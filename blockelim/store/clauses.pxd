cimport cython
from blockelim.store.renaming cimport Renaming

cdef int HARD, MAX_CLAUSES, MAX_LITERALS, MAX_VARIABLE, NONE

@cython.final
cdef class Clauses:
    cdef int[::1] literals, starts
    cdef readonly int count, largest_name, tautology_count
    cdef readonly long literal_count, variable_count  # arrays are sized by multiples of these
    cdef public bint weighted
    cdef long[::1] weights
    cdef readonly list wide_weights
    cdef public object top
    cdef readonly bint renamed
    cdef Renaming renaming
    cdef unsigned char[::1] tautological

    cdef int reserve(self, long extra) except -1
    cpdef int add_number(self, int number) except -1
    cdef int add_from(self, Clauses source, int clause) except -1
    cpdef int close_clause(self, long weight_code) except -1
    @cython.locals(first=int, end=int, copied=Clauses)
    cpdef Clauses copy(self, const unsigned char[::1] left_out, bint soft_only)
    cdef int normalise_slice(self, int first, int end, int read_position, unsigned char[::1] seen) noexcept
    cdef bint is_short_and_plain(self, int clause) noexcept
    @cython.locals(first=int, end=int)
    cdef int rename_variables(self) except -1
    cpdef int size_of(self, int clause) noexcept
    cpdef bint is_soft(self, int clause) noexcept
    cpdef weight_of(self, int clause)
    cpdef int name_of(self, int variable) noexcept
    cpdef int number_of(self, int literal) noexcept
    cpdef int literal_of(self, int number) noexcept
    cpdef list numbers_of(self, int clause)
    @cython.locals(first=int, end=int, used="unsigned char[::1]")
    cpdef used_variables(self, const unsigned char[::1] left_out)
    cpdef bint holds_empty_clause(self) noexcept
