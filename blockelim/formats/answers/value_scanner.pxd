cimport cython
from blockelim.reconstruction.model cimport Model

cdef int NEWLINE, SPACE, MINUS, ZERO, LETTER_V
cdef long CEILING

@cython.final
cdef class ValueScanner:
    cdef readonly Model model
    cdef readonly long count
    cdef readonly bint ended

    cpdef int add(self, long number) except -1
    @cython.locals(negative=bint, value=long, digit=int)
    cpdef long scan(self, const unsigned char[::1] text, long position) except -1
    cpdef int scan_bits(self, const unsigned char[::1] bits) except -1
