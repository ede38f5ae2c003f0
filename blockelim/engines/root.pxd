cimport cython
from blockelim.engines.propagator cimport Propagator
from blockelim.engines.workspace cimport Workspace
from blockelim.store.clauses cimport Clauses
from blockelim.store.index cimport Index

cdef int FALSE, HOLDS, NONE, TRUE, UNASSIGNED
cdef long UNLIMITED

@cython.final
cdef class Root:
    cdef Workspace workspace
    cdef Clauses clauses
    cdef Index index
    cdef Propagator propagator
    cdef unsigned char[::1] is_support
    cdef int conflict, removals_seen

    cdef int refresh(self) except -1
    cdef int build(self) except -1
    @cython.locals(first=int, end=int)
    cdef int assign_units(self) except -2
    @cython.locals(needed="unsigned char[::1]")
    cdef int mark_supports_of_conflict(self) except -1
    cdef void mark_support(self, int clause, unsigned char[::1] needed) noexcept
    cdef int reason_for(self, int literal) noexcept
    cdef void settle(self) noexcept
    cdef int lift(self, int support) except -2
    cdef void restore(self, int literal, int support) noexcept
