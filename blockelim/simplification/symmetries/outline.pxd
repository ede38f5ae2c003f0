cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int LABELS, NONE, OBJECT_STEPS

@cython.final
cdef class Outline:
    cdef readonly Editor editor
    cdef readonly Budget budget
    cdef readonly object limits
    cdef long most_paired
    cdef readonly ChangingClauses store
    cdef readonly unsigned char[::1] is_movable, is_hub
    cdef readonly list weights
    cdef dict kinds, labels
    cdef readonly bint has_marked_pairs, is_indexed, is_refuted
    cdef int[::1] table
    cdef long entered
    cdef unsigned char[::1] marks
    cdef readonly Vector fresh, units
    cdef Vector draft

    cpdef int kind_for(self, weight) except 0
    cpdef int label_for(self, meaning) except -1
    cdef int label_after(self, int label, long true_count) except -1
    cpdef int require(self, Vector literals, long least) except -1
    cpdef int require_unit(self, int literal) except -1
    cdef int require_pair(self, int one, int other) except -1
    @cython.locals(constraint=int)
    cpdef int add(self, Vector literals, int kind) except -1
    @cython.locals(slot=long, first=int)
    cdef int enter(self, int constraint) except -1
    @cython.locals(total=cython.ulonglong, slot=long)
    cdef long slot_of(self, Vector literals, int kind) except -1
    @cython.locals(shared=long)
    cdef bint matches(self, int constraint, Vector literals, int kind) noexcept
    cpdef bint has(self, Vector literals, int kind) except -1
    @cython.locals(least=int)
    cpdef int least_of(self, Vector literals) except -1
    cpdef int merge_repeated(self) except -1
    cpdef int restrict_to(self, unsigned char[::1] is_loose) except -1
    cdef bint has_movable(self, int constraint) except -1
    cpdef int forget_fresh(self) except -1
    cpdef bint occurs(self, int literal) noexcept
    cdef bint is_pair(self, int slot) noexcept
