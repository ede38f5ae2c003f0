cimport cython
from blockelim.simplification.circuits.gates cimport Gates
from blockelim.simplification.circuits.merger cimport Merger
from blockelim.simplification.technique cimport Technique
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

cdef int ALWAYS, END, FAILS, MOST_CONFLICTS

@cython.final
cdef class Congruence(Technique):
    pass

@cython.final
cdef class Closure:
    cdef Technique technique
    cdef ChangingClauses store
    cdef Gates gates
    cdef Merger merger
    cdef HashTable table
    cdef Vector hashed, waiting, readers
    cdef unsigned char[::1] is_waiting
    cdef int[::1] reader_counts, first_readers

    cdef int run(self) except -1
    cdef int add_reader(self, int variable, int gate) except -1
    cdef int wake(self, int gate) except -1
    cdef int examine(self, int gate) except -1
    cdef int fix_if_constant(self, int gate, int first_input) except -1
    cdef int look_up(self, int gate, int output) except -1
    @cython.locals(total=cython.ulonglong, others=cython.ulonglong, has_output=bint)
    cdef unsigned long long hash_of_side(self, int gate, int output) noexcept
    cdef void merge(self, int gate, int output, int other_gate, int other_output) except *
    cdef bint try_merging(self, int literal, int kept) except -1
    cdef int hand_over_readers(self, int variable, int kept) except -1
