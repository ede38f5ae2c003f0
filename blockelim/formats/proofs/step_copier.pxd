cimport cython
from blockelim.formats.streams.printer cimport Printer

cdef int MAX_VARIABLE, NEWLINE, SPACE, MINUS, ZERO, NINE, CONTINUED, LAST_SHIFT
cdef int BETWEEN_STEPS, IN_STEP, AFTER_STEP, IN_REMARK

@cython.final
cdef class StepCopier:
    cdef Printer printer
    cdef int[::1] names
    cdef long offset, size, value, digits
    cdef int state, shift
    cdef bint is_deletion, has_minus
    cdef readonly bint is_refuted
    cdef readonly long steps, deletions, largest

    @cython.locals(value=long, shift=int, byte=long)
    cpdef int copy_binary(self, const unsigned char[::1] block) except -1
    @cython.locals(byte=int)
    cpdef int copy_text(self, const unsigned char[::1] block) except -1
    cdef inline int read_in_step(self, int byte) except -1
    cdef inline void begin_step(self, bint is_deletion) noexcept
    cdef int begin_remark(self, int byte) except -1
    cdef inline int take(self, long literal) except -1
    @cython.locals(variable=long, name=long)
    cdef inline int copy_literal(self, long literal) except -1
    cdef int end_step(self) except -1
