cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.store.clauses cimport Clauses
from blockelim.verification.derivation.literal_set cimport LiteralSet
from blockelim.verification.derivation.present cimport PresentClauses
from blockelim.verification.derivation.propagation cimport Propagation
from blockelim.verification.derivation.repairs cimport Repairs
from blockelim.verification.derivation.steps cimport Steps

cdef int NONE, STEPS_PER_PULSE

@cython.final
cdef class Checker:
    cdef Clauses original
    cdef int[::1] levels
    cdef Removals removals
    cdef object progress
    cdef LiteralSet clause
    cdef Steps steps
    cdef PresentClauses present
    cdef Propagation propagation
    cdef Repairs repairs
    cdef int newest, entry, outermost_level
    cdef long step_count, deletions
    cdef bint is_refuted

    cdef int find_outermost_level(self) noexcept
    @cython.locals(first=int, end=int)
    cpdef int load(self) except -1
    cpdef int follow(self, bytes text) except -1
    cdef int add(self) except -1
    cdef int remove(self) except -1
    @cython.locals(is_conflict=bint)
    cdef bint is_implied(self) except -1
    cdef int check_deletion(self) except -1
    cdef flaw_in_entry(self, int deleted)
    cdef int check_reduction(self) except -1
    @cython.locals(first=int, end=int)
    cpdef int check_end(self, Clauses reduced) except -1
    cdef int tick_off(self, Clauses reduced, int clause) except -1
