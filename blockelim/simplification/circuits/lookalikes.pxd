cimport cython
from blockelim.simplification.circuits.candidates cimport Candidates
from blockelim.simplification.circuits.merger cimport Merger
from blockelim.simplification.circuits.netlist cimport Netlist
from blockelim.support.vector cimport Vector

cdef int END, NONE

@cython.final
cdef class Lookalikes:
    cdef Netlist netlist
    cdef Candidates candidates
    cdef Merger merger
    cdef int top_size, room
    cdef int[::1] last_notes, scores
    cdef unsigned char[::1] is_noted, is_key
    cdef Vector notes, keys, found

    cdef void note(self, int member) except *
    cdef inline int weight_at(self, int position) noexcept
    @cython.locals(done=int)
    cdef int list_keys(self, int variable) except -1
    @cython.locals(total=cython.ulonglong)
    cdef unsigned long long add_inputs_of(self, int variable) except? 1
    @cython.locals(best=int, highest=int)
    cdef int most_alike(self, int variable) except -2
    @cython.locals(read=int)
    cdef int read_notes(self, int key, int variable, int weight) except -1
    cdef inline bint may_stand_for(self, int member, int variable) noexcept
    cdef bint has_key_in(self, unsigned char[::1] variables) noexcept
