cimport cython
from blockelim.reconstruction.model cimport Model
from blockelim.reconstruction.removals cimport Removals
from blockelim.reconstruction.variable_set cimport VariableSet
from blockelim.store.carried cimport CarriedLines
from blockelim.store.clauses cimport Clauses

cdef int HARD, BLOCK_BYTES, NEWLINE, SPACE, MINUS, ZERO, VALUES_PER_LINE, EIGHT_DIGITS
cdef bytes MARK_LETTERS

@cython.final
cdef class Printer:
    cdef object write
    cdef unsigned char[::1] buffer
    cdef int[::1] four_digits
    cdef long size, flushed

    @cython.locals(number=int, digits=int)
    cdef void fill_digit_table(self) noexcept
    cpdef int flush(self) except -1
    cdef inline int byte(self, unsigned char byte) except -1
    @cython.locals(magnitude=long)
    cdef inline int number(self, long number) except -1
    cdef void large_number(self, long number) noexcept
    @cython.locals(leading=long, trailing=long)
    cdef inline void digits(self, unsigned int number, int count) noexcept
    cdef int word(self, unsigned char letter) except -1
    cdef int long_word(self, bytes letters) except -1
    cdef void end_line(self) noexcept
    cdef inline int literals(self, Clauses clauses, int clause) except -1
    cpdef int clauses(self, Clauses clauses, const unsigned char[::1] left_out) except -1
    cpdef int carried(self, CarriedLines lines) except -1
    cpdef int entries(self, Removals removals) except -1
    @cython.locals(position=long)
    cpdef int ranges(self, VariableSet variables) except -1
    cpdef int deletions(self, Removals removals) except -1
    cpdef int value_lines(self, Model model) except -1
    cpdef int value_bits(self, Model model) except -1

cdef void store_word(unsigned char[::1] buffer, long position, long word) noexcept
@cython.locals(small=int)
cdef int digit_count(unsigned long number) noexcept
