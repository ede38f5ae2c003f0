cimport cython
from blockelim.simplification.circuits.gates cimport Gates
from blockelim.simplification.circuits.netlist cimport Netlist
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FULL, LEAF_TABLES, LEAVES, MOST_CUTS, NONE, ROWS, WIDTH

cpdef int leaf_table(int place) noexcept

@cython.final
cdef class Cuts:
    cdef Netlist netlist
    cdef Gates gates
    cdef ChangingClauses store
    cdef Budget budget
    cdef Vector words
    cdef int[::1] firsts, ends, chosen, unions
    cdef int variable, input_count, first_input, function

    @cython.locals(is_wanted="unsigned char[::1]", variable=int, cut=int, table=int, leaves=object)
    cpdef list find(self, list variables, list tables)
    @cython.locals(gate=int)
    cdef int list_cuts(self, int variable) except -1
    cdef int start_list(self, int variable) except -1
    cdef int push_cut(self, int first, int second, int third, int table) except -1
    @cython.locals(table=int, rows=int)
    cdef int table_of(self, int gate) noexcept
    cdef int rows_without(self, int literal) noexcept
    @cython.locals(cut=int)
    cdef void choose(self, int place) except *
    @cython.locals(place=int, other=int, leaf=int, end=int)
    cdef bint unite(self, int old, int cut) noexcept
    @cython.locals(cut=int, table=int, inputs=int, row=int, place=int)
    cdef void add_union(self) except *
    @cython.locals(own=int, own_row=int, place=int)
    cdef int value_in(self, int cut, int united, int row) noexcept
