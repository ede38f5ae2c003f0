cimport cython
from blockelim.simplification.changes cimport Changes
from blockelim.simplification.log.reader cimport StepReader
from blockelim.store.changing cimport ChangingClauses
from blockelim.store.clauses cimport Clauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int ADD_IMPLIED, ADD_WITH_WITNESS, DROP_IMPLIED, COUNTED, DROP_WITH_WITNESS, FORGET, FREE, NONE, PIVOT, REDUCE

@cython.final
cdef class Editor:
    cdef Clauses original
    cdef readonly object scope
    cdef unsigned char[::1] roles
    cdef int[::1] levels
    cdef bint quantified, needs_witnesses
    cdef readonly Budget budget
    cdef list readers, followers
    cdef readonly ChangingClauses store
    cdef readonly bint is_refuted
    cdef Vector draft, copy, witness
    cdef readonly Vector new_units
    cdef readonly long change_count, binaries_added
    cdef public object gate_view
    cdef int outermost_level
    cdef readonly int counted_left

    cdef int find_outermost_level(self) noexcept
    cdef Changes follow_changes(self, bint heeds_removals)
    @cython.locals(reader=StepReader)
    cdef int record(self, int step, Vector clause) except -1
    @cython.locals(first=int, end=int, hard_count=long)
    cpdef long load(self) except -1
    cpdef long clause_count(self) noexcept
    cdef int load_clause(self, int clause) except -1
    cdef int derive(self) except -2
    cdef int refute(self) except -1
    cdef int derive_unit(self, int literal) except -2
    cdef int derive_binary(self, int one, int other) except -2
    cdef int draft_binary(self, int one, int other) except -1
    cdef int add_by_witness(self) except -1
    cdef int add_unit_by_witness(self, int literal) except -1
    cdef int replace(self, int clause) except -2
    cdef int shorten(self, int clause, int literal) except -2
    @cython.locals(changes=Changes)
    cdef bint admit_draft(self) except -1
    cdef int reduce_universally(self) except -1
    cdef bint may_forget(self, int variable) noexcept
    @cython.locals(changes=Changes)
    cdef bint forget(self, int variable) except -1
    cdef int drop(self, int clause) except -1
    cdef int drop_by_cases(self, int clause, Vector variables) except -1
    cdef int record_cases(self, Vector variables, long first) except -1
    cdef int drop_with_pivot(self, int clause, int pivot) except -1
    cdef int drop_with_witness(self, int clause) except -1
    @cython.locals(changes=Changes)
    cdef int take_out(self, int clause) except -1
