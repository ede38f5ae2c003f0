cimport cython
from blockelim.simplification.circuits.gates cimport Gates
from blockelim.simplification.meter cimport Meter
from blockelim.simplification.resolution.cofactors cimport Cofactors
from blockelim.simplification.resolution.definition cimport Definition
from blockelim.simplification.resolution.queue cimport Queue
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int LONGEST_CLAUSE, MOST_CLAUSES, MOST_NODES, NONE, SAMPLE
cdef long OVERFLOW

@cython.final
cdef class Tables:
    cdef Gates gates
    cdef ChangingClauses store
    cdef Meter meter
    cdef Budget budget
    cdef Cofactors cofactors
    cdef Definition definition
    cdef Vector waiting
    cdef bint heeds_carries
    cdef unsigned char[::1] is_waiting

    @cython.locals(clauses=long, draws=long, found=int, variable=int)
    cpdef long estimate_gate_clauses(self) except -1
    @cython.locals(refused=long, bit=long, holds="unsigned char[::1]")
    cdef bint has_any_gate(self, int variable) except -1
    @cython.locals(inputs=long, variables=long, shared=int)
    cdef bint points_at_operand(self, int output) noexcept
    @cython.locals(inputs=long)
    cdef long held_inputs(self) noexcept
    @cython.locals(queue=Queue)
    cdef int try_all(self, bint searches) except -1
    cdef bint is_open(self, int variable) noexcept
    cdef void try_variable(self, int variable, bint searches) except *
    cdef int collect(self, int variable) except -1
    cdef inline bint clash(self, int one, int other) noexcept
    cdef bint hold_clashing(self) noexcept
    cdef bint all_clash(self) noexcept
    @cython.locals(inputs=long)
    cdef void take(self, int output) except *
