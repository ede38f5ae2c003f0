cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.parities.system cimport LinearSystem
from blockelim.simplification.parities.triangle cimport Triangle
from blockelim.simplification.parities.xors cimport Xors
from blockelim.simplification.technique cimport Technique
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.hash_table cimport HashTable
from blockelim.support.vector cimport Vector

cdef int MOST_EXACT, NONE, SAT, TRUE, UNSAT
cdef unsigned long long ONE

@cython.final
cdef class Consequences:
    cdef Technique technique
    cdef Editor editor
    cdef ChangingClauses store
    cdef Xors xors, goals
    cdef object tally, reason, rewriter
    cdef Vector draft, model
    cdef LinearSystem system
    cdef Triangle triangle
    cdef unsigned char[::1] is_private
    cdef HashTable firsts

    cpdef int run(self) except -1
    cdef int refute(self) except -1
    @cython.locals(is_exact=bint, word=cython.ulonglong)
    cdef int use_solutions(self) except -1
    cdef bint is_closed(self) noexcept
    cdef int extend_model(self) except -1
    @cython.locals(values='unsigned char[::1]')
    cdef int apply_model(self) except -1
    cdef bint rewrite(self) except -1
    @cython.locals(first=int)
    cdef int list_goals(self) except -1
    cdef int add_goal(self, int variable, int other, int parity) except -1
    cdef int derive_goals(self, bint is_exact) except -1
