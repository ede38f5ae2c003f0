cimport cython
from blockelim.simplification.changes cimport Changes
from blockelim.simplification.log.names cimport Names
from blockelim.simplification.log.proof cimport StepWriter
from blockelim.simplification.log.stack cimport StackWriter
from blockelim.store.changing cimport ChangingClauses
from blockelim.store.clauses cimport Clauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int ADD_IMPLIED, ADD_WITH_WITNESS, DEFINE, DROP_IMPLIED, DROP_WITH_WITNESS, FORGET, REDUCE
cdef int COUNTED, FREE, MAX_VARIABLE, NONE, PIVOT

@cython.final
cdef class Editor:
    cdef Clauses original
    cdef readonly object scope
    cdef readonly Budget budget
    cdef readonly Names names
    cdef readonly unsigned char[::1] roles
    cdef int[::1] levels
    cdef readonly bint quantified, is_refuted
    cdef readonly StackWriter stack
    cdef StepWriter proof
    cdef readonly dict excuses
    cdef public long proof_bytes, proof_room
    cdef readonly ChangingClauses store
    cdef readonly int spare_variables, added_variables, counted_left
    cdef int last_lemma_variable, outermost_level
    cdef Vector draft, copy, pivot
    cdef readonly Vector no_witness, new_units
    cdef list followers
    cdef readonly long change_count, binaries_added

    cdef int find_outermost_level(self) noexcept
    cdef Changes follow_changes(self, bint heeds_removals)
    cdef int record(self, int step, Vector clause, Vector witness) except -1
    cpdef bint accepts(self, object reason) except -1
    @cython.locals(first=int, end=int, hard_count=long)
    cpdef long load(self) except -1
    cpdef long clause_count(self) noexcept
    cdef int load_clause(self, int clause) except -1
    cpdef int new_variable(self) except -1
    cpdef int keep_spare_variables(self, long most) except -1
    cpdef int new_lemma_variables(self, long count) noexcept
    cpdef int derive(self, Vector clause) except -2
    cpdef int refute(self) except -1
    cpdef int derive_unit(self, int literal) except -2
    cpdef int derive_binary(self, int one, int other) except -2
    cpdef int define(self, Vector clause) except -2
    cpdef int add_by_witness(self, Vector clause, Vector witness) except -2
    cdef int add(self, int step, Vector clause, Vector witness) except -2
    cdef int record_opposite_units(self) except -1
    cpdef int replace(self, int old, Vector clause) except -2
    cdef int shorten(self, int old, int literal) except -2
    @cython.locals(changes=Changes)
    cdef bint admit(self, Vector clause) except -1
    cdef int reduce_universally(self, Vector clause) except -1
    cdef Vector pivot_witness(self, int literal)
    cdef bint may_forget(self, int variable) noexcept
    @cython.locals(changes=Changes)
    cdef bint forget(self, int variable) except -1
    cpdef int drop(self, int clause) except -1
    cdef int drop_by_cases(self, int clause, Vector variables) except -1
    @cython.locals(signs=int)
    cdef int record_cases(self, Vector variables, long first) except -1
    cpdef int drop_with_pivot(self, int clause, int pivot) except -1
    cdef int drop_with_witness(self, int clause, Vector witness) except -1
    @cython.locals(changes=Changes)
    cdef int take_out(self, int clause) except -1
