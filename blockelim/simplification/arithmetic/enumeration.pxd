cimport cython
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int BLOCK_INPUTS, NONE, ROW_WORDS, WORD_INPUTS

@cython.locals(one=cython.ulonglong, run=int)
cdef unsigned long long word_of_input(int place, int word) noexcept

@cython.final
cdef class Enumeration:
    cdef Vector program
    cdef Budget budget
    cdef int inputs
    cdef long block, end
    cdef unsigned long long[::1] rows

    @cython.locals(result=long)
    cpdef long search(self) except -2
    @cython.locals(bit=int)
    cdef long first_values(self, long result, long word) noexcept
    @cython.locals(changed=long, first=long, word=long, place=int)
    cdef void advance(self) noexcept
