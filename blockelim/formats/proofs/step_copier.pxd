cimport cython
from blockelim.formats.streams.printer cimport Printer
from blockelim.support.vector cimport Vector

cdef int MAX_VARIABLE, NEWLINE, SPACE, MINUS, ZERO, NINE, CONTINUED, LAST_SHIFT, LAST_PRINTABLE
cdef int BETWEEN_STEPS, IN_STEP, AFTER_STEP, IN_REMARK

@cython.final
cdef class StepCopier:
    cdef Printer printer
    cdef int[::1] names
    cdef Vector step
    cdef long[::1] last_step_with
    cdef long offset, value, digits
    cdef int state, shift
    cdef bint is_deletion, has_minus, is_binary, has_remarks
    cdef readonly bint is_refuted
    cdef readonly long steps, deletions, largest

    @cython.locals(value=long, shift=int, byte=long)
    cpdef int copy_binary(self, const unsigned char[::1] block) except -1
    @cython.locals(has_newline=bint, has_repeat=bint, byte=int)
    cdef bint holds_text(self) noexcept
    @cython.locals(byte=int)
    cpdef int copy_text(self, const unsigned char[::1] block) except -1
    cdef inline int read_in_step(self, int byte) except -1
    cdef inline void begin_step(self, bint is_deletion) noexcept
    cdef int begin_remark(self, int byte) except -1
    cdef inline int take(self, long literal) except -1
    cdef int end_step(self) except -1
    @cython.locals(literal=int, variable=long, name=long)
    cdef void rename(self) noexcept
    cdef int print_step(self) except -1
