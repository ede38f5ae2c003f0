cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.reconstruction.variable_set cimport VariableSet
from blockelim.support.vector cimport Vector

cdef int FLIP, GUARD, MAX_VARIABLE, PIVOT, NEWLINE, SPACE, MINUS, ZERO, NINE
cdef bytes MARK_LETTERS

@cython.final
cdef class EntryScanner:
    cdef const unsigned char[::1] text
    cdef long position
    cdef int variable_count
    cdef Removals removals
    cdef Vector witness

    @cython.locals(variables=VariableSet)
    cpdef VariableSet scan_ranges(self)
    @cython.locals(first=int, end=int)
    cpdef Removals scan_entries(self, int count)
    cdef int scan_entry(self) except -1
    cdef int scan_part(self) except -1
    @cython.locals(negative=bint)
    cdef long take_number(self, long limit) except? 0
    @cython.locals(value=long, byte=int)
    cdef long take_digits(self, long limit) except -1
    cdef int take_separator(self) except -1
    cdef inline int next_byte(self) noexcept
    cdef inline bint has_ended_line(self) noexcept
    cdef inline int require(self, bint condition) except -1
