cimport cython
from blockelim.simplification.circuits.candidates cimport Candidates
from blockelim.simplification.circuits.counterexamples cimport Counterexamples
from blockelim.simplification.circuits.gates cimport Gates
from blockelim.simplification.circuits.lookalikes cimport Lookalikes
from blockelim.simplification.circuits.merger cimport Merger
from blockelim.simplification.circuits.netlist cimport Netlist
from blockelim.simplification.circuits.simulation cimport Simulation
from blockelim.simplification.circuits.window cimport Window
from blockelim.simplification.meter cimport Meter
from blockelim.simplification.technique cimport Technique
from blockelim.support.budget cimport Budget

cdef int NONE, SAT, UNDECIDED, UNSAT

@cython.final
cdef class Sweeping(Technique):
    cdef bint has_model

@cython.final
cdef class Sweep:
    cdef Technique technique
    cdef readonly Budget budget
    cdef Meter meter
    cdef object limits
    cdef readonly Netlist netlist
    cdef readonly Simulation simulation
    cdef readonly Merger merger
    cdef readonly Candidates candidates
    cdef readonly Window window
    cdef Counterexamples counterexamples
    cdef Lookalikes lookalikes
    cdef unsigned char[::1] is_open
    cdef long merges, reward, largest_refund, most_savings
    cdef long last_merge, failed_steps, first_waiting

    cdef int run(self) except -1
    cpdef int take_passes(self) except -1
    cpdef int try_input(self, list literals) except -1
    cpdef bint is_settled(self) noexcept
    cpdef bint is_over(self) except -1
    cdef bint is_succeeding(self) noexcept
    cdef int start_budget(self) except -1
    cdef int simulate_at_random(self) except -1
    cdef int set_reward(self) except -1
    @cython.locals(is_stuck=bint)
    cdef int take_pass(self) except -1
    cdef int simulate(self) except -1
    cdef void settle(self, int variable) except *
    cdef int count_merge(self, long steps) except -1
    @cython.locals(member=int)
    cdef bint merge_with_lookalike(self, int variable) except -1
    cdef int compare_with_leader(self, int variable) except -1
