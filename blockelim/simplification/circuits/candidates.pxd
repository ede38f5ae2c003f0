cimport cython
from blockelim.simplification.circuits.merger cimport Merger
from blockelim.simplification.circuits.netlist cimport Netlist
from blockelim.simplification.circuits.simulation cimport Simulation
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

cdef int ALWAYS

@cython.final
cdef class Candidates:
    cdef Simulation simulation
    cdef Merger merger
    cdef int[::1] leaders
    cdef readonly Vector followers
    cdef long done, refinements
    cdef HashTable new_leaders

    cdef int start(self, Vector variables) except -1
    @cython.locals(position=long)
    cpdef list pairs(self, long stride=*)
    cpdef int leader_of(self, int literal) noexcept
    cdef long refine(self) except -1
    @cython.locals(moved=long, kept=long, done=long)
    cdef long split(self) except -1
    cdef int find_new_leader(self, int variable) except -1
    @cython.locals(leads="unsigned char[::1]", count=long)
    cpdef long class_count(self) except -1
