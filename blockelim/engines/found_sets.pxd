cimport cython
from blockelim.engines.environment cimport Environment
from blockelim.store.index cimport Index
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FAILS, FALSE, FLIP, GUARD, HOLDS, NONE, UNDECIDED, TOO_LARGE, TRIES_PER_GUARD

@cython.final
cdef class FoundSets:
    cdef Index index
    cdef Budget budget
    cdef Environment environment
    cdef int count
    cdef Vector literals, literal_starts, partners, partner_starts, path
    cdef object adversary

    cdef void clear(self) noexcept
    cdef int add(self, Vector chosen) except -1
    cdef int defeat_all(self) except -1
    cdef int backtrack(self) except -1
    cdef int ask_solver(self) except -1
    cdef dict guards_of(self, int number)
    cdef int write_witness(self, Vector witness) except -1
