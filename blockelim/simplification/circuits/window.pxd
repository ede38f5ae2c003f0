cimport cython
from blockelim.simplification.circuits.merger cimport Merger
from blockelim.simplification.circuits.netlist cimport Netlist
from blockelim.simplification.circuits.simulation cimport Simulation
from blockelim.simplification.search.prover cimport Prover
from blockelim.support.vector cimport Vector

cdef int NONE, SAT, UNDECIDED, UNSAT
cdef long MOST_CONFLICTS

@cython.final
cdef class Window:
    cdef Netlist netlist
    cdef Simulation simulation
    cdef Merger merger
    cdef Prover prover
    cdef object limits
    cdef long first, growth, small, near, near_conflicts, far_conflicts, size
    cdef unsigned char[::1] is_distant, is_border
    cdef Vector inputs

    @cython.locals(window=Window, variable=int)
    cpdef Window within(self, set borders)
    cdef int reset_conflicts(self) except -1
    cdef void raise_conflicts(self) noexcept
    @cython.locals(size=long)
    cdef int compare(self, int variable, int other, long largest) except -1
    @cython.locals(size=long, literal=int, verdict=int)
    cpdef bint implies(self, list clauses, long largest, long conflicts) except -1
    cpdef int try_constraints(self, long size) except -1
    @cython.locals(window=Window)
    cpdef bint is_refuted_by(self, list pairs) except -1
    @cython.locals(constraints=Vector)
    cdef int solve_constraints(self, long size, long conflicts) except -1
    cdef int clear(self) except -1
    cdef bint has_grown(self) noexcept
    cdef inline int admit(self, int variable) except -1
    cdef int widen(self, long size) except -1
    cdef int load_gate(self, int gate) except -1
