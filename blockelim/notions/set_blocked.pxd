from blockelim.engines.environment cimport Environment
from blockelim.engines.repair_search cimport RepairSearch
from blockelim.notions.notion cimport Notion

cdef int FAILS, FLIP, FREE, HOLDS, SPOILS_SUP

cdef class SetBlocked(Notion):
    cdef Environment environment
    cdef RepairSearch search

    cdef int check(self, int clause) except -1
    cdef list levels_to_flip_on(self, int clause)
    cdef int check_level(self, int clause, int level) except -1
    cdef int find_witness(self) except -1

cdef class SetBlockedBeforeSup(SetBlocked):
    cdef unsigned char[::1] prospects
    cdef bint may_be_sup

    cdef int check(self, int clause) except -1
    cdef int find_witness(self) except -1
