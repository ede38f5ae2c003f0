cimport cython
from blockelim.simplification.circuits.gates cimport Gates
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int INPUT, NONE, ON_PATH, UNSEEN

@cython.final
cdef class Netlist:
    cdef readonly Gates gates
    cdef readonly int[::1] depths
    cdef readonly int gate_count
    cdef Vector path, finished
    cdef readonly Vector variables

    cdef void find_depths(self, Budget budget) except *
    cpdef int gate_of(self, int variable) noexcept
    @cython.locals(is_in="unsigned char[::1]", root=int, gate=int)
    cpdef list cone(self, list roots)
    @cython.locals(is_in="unsigned char[::1]", variable=int, gate=int)
    cpdef list decided_by(self, list cone)
    cdef list flagged(self, unsigned char[::1] is_in)
    @cython.locals(gate=int)
    cpdef list inputs_of(self, int variable)
    cpdef list sample(self, int count)
    @cython.locals(is_in_gate="unsigned char[::1]", gate=int, found=Vector)
    cpdef Vector constraints(self)
    cdef void enter(self, int variable) except *
    cdef int advance(self) except -1
    cdef int depth_of(self, int gate) noexcept
    cdef int finish(self, int variable, int depth) except -1
    @cython.locals(starts="int[::1]", result=Vector)
    cdef Vector sorted_by_depth(self)
