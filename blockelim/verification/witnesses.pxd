cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.store.clauses cimport Clauses
from blockelim.verification.growing_formula cimport GrowingFormula

cdef int FLIP, FREE, IMPLIED, NONE, PIVOT, TAUTOLOGY

@cython.final
cdef class WitnessChecker:
    cdef Clauses clauses
    cdef Removals removals
    cdef GrowingFormula formula
    cdef unsigned char[::1] roles, removed, is_true
    cdef int[::1] levels, last_true
    cdef bint quantified

    cdef int mark_of(self, int entry) noexcept
    @cython.locals(first=int, end=int)
    cpdef check_all(self, progress)
    cdef flaw_in_entry(self, int entry, int clause)
    @cython.locals(literal=int)
    cdef flaw_in_flipping(self, int clause, list literals)
    cdef int level_of(self, int literal) noexcept
    cdef flaw_in_propagation(self, int clause, int pivot)
    cdef flaw_in_resolvents(self, int negation)
    @cython.locals(literal=int)
    cdef flaw_in_set(self, int clause, list flip, list guards)
    cdef void assign_clause(self, int clause, int level, unsigned char falsify) noexcept
    @cython.locals(step=long, offset=long)
    cdef bint is_broken(self, int partner) noexcept
    cdef bint is_external(self, int literal, int level) noexcept
    cdef frozenset external_part(self, int partner, int level)
