cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.parities.system cimport LinearSystem
from blockelim.simplification.parities.xors cimport Xors
from blockelim.support.vector cimport Vector

cdef int NONE
cdef unsigned long long EACH_BYTE, EVEN_BITS, EVEN_NIBBLES, EVEN_PAIRS, ONE

@cython.final
cdef class Rewriting:
    cdef Editor editor
    cdef LinearSystem system
    cdef unsigned char[::1] is_private
    cdef long widest, growth, most_helpers, shared_xors
    cdef Vector basis, helpers, clause, clauses
    cdef unsigned long long[::1] reduced, reduced_forms, forms, helper_forms
    cdef Xors fresh

    cpdef bint rewrite(self) except -1
    cdef int find_forms(self, bint is_private) except -1
    @cython.locals(rest=cython.ulonglong, form=cython.ulonglong, own_bit=cython.ulonglong)
    cdef int find_form(self, int variable) except -1
    cdef bint plan_xors(self, bint is_private) except -1
    cdef int weight_of(self, int variable) noexcept
    @cython.locals(form=cython.ulonglong)
    cdef bint is_in_basis(self, int variable) noexcept
    @cython.locals(form=cython.ulonglong, nearest=int, width=int, other=int)
    cdef bint plan_xor(self, int variable) except -1
    @cython.locals(old=long, new=long)
    cdef bint is_small(self) noexcept
    cdef int replace_xors(self) except -1

cdef int bit_count(unsigned long long word) noexcept
