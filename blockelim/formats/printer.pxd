cimport cython
from blockelim.core.clauses cimport Clauses
from blockelim.core.model cimport Model
from blockelim.core.removals cimport Removals
from blockelim.core.variable_set cimport VariableSet

cdef int HARD, BLOCK_BYTES, NEWLINE, SPACE, MINUS, ZERO, VALUES_PER_LINE
cdef bytes MARK_LETTERS

@cython.final
cdef class Printer:
    cdef object write
    cdef unsigned char[::1] buffer
    cdef const unsigned char[::1] digit_pairs
    cdef long size

    cpdef int flush(self) except -1
    cdef inline int byte(self, unsigned char byte) except -1
    @cython.locals(rest=cython.ulong, pair=long, start=long, end=long)
    cdef inline int number(self, long number) except -1
    cdef int word(self, unsigned char letter) except -1
    cdef void end_line(self) noexcept
    cdef inline int literals(self, Clauses clauses, int clause) except -1
    cpdef int clauses(self, Clauses clauses, const unsigned char[::1] left_out) except -1
    cpdef int entries(self, Removals removals) except -1
    @cython.locals(position=long)
    cpdef int ranges(self, VariableSet variables) except -1
    cpdef int deletions(self, Removals removals) except -1
    cpdef int value_lines(self, Model model) except -1
    cpdef int value_bits(self, Model model) except -1

@cython.locals(small=int)
cdef int digit_count(unsigned long number) noexcept
