cimport cython
from blockelim.store.carried cimport CarriedLines
from blockelim.store.clauses cimport Clauses
from blockelim.support.vector cimport Vector

cdef int HARD, MAX_VARIABLE, TAB, NEWLINE, SPACE, MINUS, ZERO, LETTER_C, LETTER_H, MOST_DIGITS
cdef long TENTH_OF_LIMIT, SAFE_DIGITS

@cython.final
cdef class ClauseScanner:
    cdef Clauses clauses
    cdef CarriedLines carried
    cdef unsigned char[::1] known_letters
    cdef public bint takes_numbers, wants_weight, skips_comments
    cdef public long line

    cpdef bint has_open_clause(self) noexcept
    cpdef bint has_open_literals(self) noexcept
    cpdef int add_weight(self, long weight) except -1
    cpdef int add_number(self, int number) except -1
    cpdef int know_letter(self, unsigned char letter) except -1
    cpdef long scan(self, const unsigned char[::1] block, long position) except -1
    @cython.locals(negative=bint, value=long, largest=long, digit=int, line=long)
    cdef long scan_literals(self, const unsigned char[::1] block, long position) noexcept
    @cython.locals(weight=long, digit=int)
    cdef long scan_weight(self, const unsigned char[::1] block, long position) except -1
    @cython.locals(numbers=Vector, letter=int, gap=int, negative=int, value=int, digit=int, bound=int)
    @cython.locals(end=long, first_digit=long, wants_bound=bint, is_closed=bint)
    cdef long scan_lettered_line(self, const unsigned char[::1] block, long position) except -1
    cdef long scan_comment(self, const unsigned char[::1] block, long position) noexcept

cdef bint may_be_directive(const unsigned char[::1] block, long word) noexcept
cdef bint may_be_list(const unsigned char[::1] block, long word, long end) noexcept
