cimport cython
from blockelim.elimination.schedule cimport Schedule
from blockelim.engines.workspace cimport Workspace
from blockelim.notions.notion cimport Notion
from blockelim.reconstruction.removals cimport Removals
from blockelim.store.index cimport Index
from blockelim.store.prefetch cimport Prefetcher
from blockelim.elimination.refutations cimport Refutations
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FAILS, HOLDS, IMPLIED, NONE, WINDOW, UNDECIDED, STEPS_WORTH_RECORDING

cdef class Stage:
    cdef Notion notion
    cdef Index index
    cdef Budget budget
    cdef Removals removals
    cdef Schedule schedule
    cdef Refutations refutations
    cdef Prefetcher prefetcher
    cdef Vector window, pivots
    cdef unsigned char[::1] prospects, undecided
    cdef int unswept, removals_seen
    cdef public long reserve
    cdef readonly long clauses_done

    cdef int sweep(self) except -1
    cdef int revisit(self) except -1
    cdef int examine_pivots(self) except -1
    cdef int examine_window(self) except -1
    cdef int examine(self, int clause) except -1
    cdef int remove_with_copies(self, int clause) except -1
    cdef int remove(self, int clause) except -1

cpdef int remove_hidden_copies(Workspace workspace) except -1
@cython.locals(stage=Stage, counted="unsigned char[::1]")
cpdef int count_undecided(Workspace workspace, list stages) except -1
