cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.simplification.proof cimport Proof
from blockelim.store.changing cimport ChangingClauses
from blockelim.store.clauses cimport Clauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int HARD, MAX_CLAUSES, NONE, PIVOT

@cython.final
cdef class Editor:
    cdef Clauses original
    cdef readonly object scope
    cdef unsigned char[::1] roles, gained, is_touched
    cdef int[::1] levels
    cdef bint quantified
    cdef readonly Budget budget
    cdef Proof proof
    cdef readonly ChangingClauses store
    cdef readonly Removals removals
    cdef readonly bint is_refuted
    cdef Vector draft, copy, witness, new_units, touched
    cdef readonly long changes
    cdef long binaries_added
    cdef int outermost_level

    cdef int find_outermost_level(self) noexcept
    @cython.locals(first=int, end=int, hard_count=long)
    cpdef long load(self) except -1
    cpdef long clause_count(self) noexcept
    cdef int load_clause(self, int clause) except -1
    cdef int derive(self) except -2
    cdef int refute(self) except -1
    cdef int derive_unit(self, int literal) except -2
    cdef int derive_binary(self, int one, int other) except -2
    cdef int replace(self, int clause) except -2
    cdef int shorten(self, int clause, int literal) except -2
    cdef bint admit_draft(self) except -1
    cdef int reduce_universally(self) except -1
    cdef inline int touch(self, int variable) except -1
    cdef int drop(self, int clause) except -1
    cdef int drop_by_cases(self, int clause, Vector variables) except -1
    cdef int drop_with_pivot(self, int clause, int pivot) except -1
    @cython.locals(item=int)
    cdef void drop_with_witness(self, int clause) except *
    cdef bint take_out(self, int clause) except -1
    @cython.locals(name=int)
    cdef int add_by_name(self, Clauses target, int clause, int size, long weight_code) except -1
    @cython.locals(first=long, end=long, clauses=Clauses)
    cpdef Clauses snapshot(self)
    @cython.locals(first=long, end=long, clauses=Clauses, hard=long)
    cpdef Clauses outcome(self)
