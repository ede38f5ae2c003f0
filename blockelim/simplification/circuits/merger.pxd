cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.search.prover cimport Prover
from blockelim.simplification.search.solver cimport Solver
from blockelim.store.changing cimport ChangingClauses

cdef int ALWAYS, NONE, UNDECIDED, UNSAT

@cython.final
cdef class Merger:
    cdef Editor editor
    cdef ChangingClauses store
    cdef readonly Prover prover
    cdef Solver solver
    cdef int[::1] parents
    cdef unsigned char[::1] marks

    @cython.locals(parent=int, grandparent=int)
    cpdef int representative(self, int literal) noexcept
    cdef bint is_merged(self, int variable) noexcept
    @cython.locals(is_true=bint, has_shrunk=bint, inner=int)
    cdef int load_clause(self, int clause) except -1
    cdef int tell_apart(self, int literal, int kept, long most_conflicts) except -1
    cpdef void merge(self, int literal, int kept) except *
    cdef void suppose_equal(self, int literal, int kept) noexcept
