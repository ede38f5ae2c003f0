cimport cython
from blockelim.simplification.parities.xors cimport Xors
from blockelim.simplification.technique cimport Technique
from blockelim.support.vector cimport Vector

cdef int BY_FULL, BY_SHORTER, NONE
cdef unsigned long long ONE

@cython.final
cdef class XorFinder(Technique):
    cdef readonly Xors xors
    cdef int widest, signature, wrong_parity, full_count, scanned
    cdef long spread
    cdef unsigned long long[::1] hashes
    cdef unsigned char[::1] is_tried, forbidden
    cdef Vector variables, full_clauses
    cdef int[::1] bits

    @cython.locals(total=cython.ulonglong, bit=cython.ulonglong, word=long, parity=int, last=long, is_met=bint)
    cdef inline bint has_met_its_like(self, int clause) noexcept
    @cython.locals(values=int)
    cdef int try_clause(self, int clause) except -1
    @cython.locals(rarest=int, side=int, values=int)
    cdef bint holds(self) except -1
    cdef inline int literal_at(self, int side) noexcept
    @cython.locals(best=int, left=int, side=int)
    cdef int best_side(self, int values) noexcept
    cdef int scan(self, int side) except -1
    @cython.locals(missing=int, values=int, bit=int, others=int)
    cdef void forbid(self, int clause) except *
    cdef int add_xor(self) except -1

cdef int parity_of(int bits) noexcept
