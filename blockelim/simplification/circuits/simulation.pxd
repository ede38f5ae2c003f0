cimport cython
from blockelim.simplification.circuits.gates cimport Gates
from blockelim.simplification.circuits.netlist cimport Netlist
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int ALWAYS, END_OF_CUBE, NONE, TRUE

@cython.final
cdef class Simulation:
    cdef Gates gates
    cdef readonly ChangingClauses store
    cdef Budget budget
    cdef readonly unsigned long long[::1] values
    cdef Vector inputs, program
    cdef long draws, cost, checked
    cdef bint seeks_model
    cdef unsigned long long models

    cdef int compile_all(self, Netlist netlist) except -1
    @cython.locals(surplus=int)
    cdef int compile(self, int gate, int variable) except -1
    cdef bint holds(self, int clause, int literal) noexcept
    cpdef unsigned long long value_of(self, int literal) noexcept
    cdef unsigned long long random_word(self) noexcept
    cdef void draw_inputs(self) noexcept
    @cython.locals(literal=int)
    cdef int set_first_bits(self, list literals) except -1
    @cython.locals(either=cython.ulonglong, cube=cython.ulonglong)
    cdef int run(self) except -1
    @cython.locals(bits=cython.ulonglong, satisfying=cython.ulonglong)
    cdef unsigned long long satisfying_bits(self) except? 1
    @cython.locals(truth="unsigned char[::1]", bit=cython.ulonglong, variable=int)
    cdef unsigned char[::1] first_model(self)
