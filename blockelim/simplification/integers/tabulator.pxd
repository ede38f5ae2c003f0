cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.search.prover cimport Prover
from blockelim.simplification.search.solver cimport Solver
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int FREE, NONE, SAT, TRUE, UNDECIDED, UNSAT

@cython.final
cdef class Tabulator:
    cdef Editor editor
    cdef ChangingClauses store
    cdef Budget budget
    cdef Prover prover
    cdef Solver solver
    cdef dict shapes
    cdef Vector literals, needed, chosen
    cdef int[::1] places, marks
    cdef unsigned long long[::1] masks
    cdef int input_count, stamp

    @cython.locals(clause=int)
    cdef int read_clauses(self, list clauses) except -1
    cdef int load(self, tuple inputs) except -1
    cdef decide_all(self, tuple sizes, long most_nogoods)
    @cython.locals(value=int, variable=int)
    cdef int decide(self, tuple case) except -1
    @cython.locals(best=int, is_covered=bint, is_input=bint)
    cdef int keep_solution(self, Vector solutions) except -1
    cdef int note_solved(self, tuple sizes, dict solved) except -1

cdef int append(Vector part, Vector parts) except -1
