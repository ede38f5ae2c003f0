cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.lemmas cimport Lemmas
from blockelim.simplification.parities.xors cimport Xors
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

cdef int BYTES_PER_LITERAL, EMPTY, NONE

@cython.final
cdef class SumProof:
    cdef Editor editor
    cdef Xors xors, triple
    cdef Lemmas lemmas
    cdef Vector lows, highs, keys, bits, roots, steps, clause, cases
    cdef HashTable nodes, known_sums
    cdef long literal_count, most_literals, shift

    @cython.locals(copies=int, first=long)
    cpdef bint write(self, Vector terms, Xors goals, int goal, long room) except -1
    @cython.locals(root=int)
    cdef bint plan(self, Vector terms, int goal_clauses) except -1
    @cython.locals(one=int, other=int, total=int, is_over=bint)
    cdef int add_roots(self, long first, long end) except -2
    @cython.locals(total=int, bit=long)
    cdef int add(self, int one, int other, bint needs_proof) except -1
    cdef int half(self, int node, int bit, bint is_high) noexcept
    cdef int leaf(self, int variable) except -1
    @cython.locals(bit=int)
    cdef int join(self, int low, int high) except -1
    cdef int new_node(self, int low, int high, int key, int bit) except -1
    cdef int note_step(self, int one, int other, int total) except -1
    cdef bint has_halves(self, int node, int one, int other) noexcept
    cdef int variable_for(self, int node) noexcept
    cdef int set_triple(self, int one, int other, int total) except -1
    cdef int write_definitions(self) except -1
    cdef int write_step(self, long first) except -1
    cdef int write_xor(self, int xor, int root) except -1
    cdef int derive_by_cases(self, long first) except -1
    cdef bint is_in_clause(self, int variable) noexcept

cdef unsigned long long pair_hash(unsigned long long one, unsigned long long other) noexcept
