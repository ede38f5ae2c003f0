cimport cython
from blockelim.simplification.meter cimport Meter
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int AUXILIARY, FEW_CLAUSES, FEW_NEIGHBOURS, GUARD_RATIO, GUARD_SAMPLES, GUARDED, INPUT, MANY_NEIGHBOURS, STEPS_PER_LITERAL, UNKNOWN
cdef int LARGEST_TABLE, LARGEST_UNGUARDED, MOST_INPUTS, MOST_INTEGERS

@cython.final
cdef class Block:
    cdef int number
    cdef bint has_guard
    cdef readonly list clauses
    cdef readonly long size
    cdef readonly set inputs, scope
    cdef public bint is_whole

@cython.final
cdef class Blocks:
    cdef readonly ChangingClauses store
    cdef Budget budget
    cdef Meter meter
    cdef int stamp
    cdef int[::1] owners, numbers, homes, marks
    cdef bint is_guessing
    cdef unsigned char[::1] kinds
    cdef readonly list blocks
    cdef dict shared_blocks
    cdef readonly set values
    cdef Vector auxiliaries

    @cython.locals(literal=int, count=long, number=long)
    cpdef list around(self, int variable, long samples=*)
    cpdef Block block_of(self, int clause)
    @cython.locals(is_plain=bint)
    cdef int place(self, int clause) except -1
    cdef Block new_block(self)
    @cython.locals(block=Block, literal=int, done=long)
    cdef int explore(self, int origin) except -1
    cdef int take(self, int clause, Block block) except -1
    cdef bint is_input(self, int variable) except -1
    cdef int watch_size(self, Block block, long growth) noexcept
    cdef int guess(self, int variable) noexcept
    cdef bint is_local(self, int variable) noexcept
    @cython.locals(literal=int, others=int)
    cdef bint is_mostly_ternary(self, int variable) except -1
    cpdef bint is_in_a_grid(self, int clause) except -1
    @cython.locals(literal=int, count=int)
    cdef int mark_neighbours(self, int variable, int most) noexcept
    cpdef int clause_near(self, long age) noexcept
    cdef bint has_guard(self, int variable) noexcept
    @cython.locals(hits=int)
    cdef bint is_guard(self, int variable) noexcept
    cdef int sample(self, int variable, long number) noexcept
    @cython.locals(literal=int)
    cdef bint guards(self, int guard, int variable) noexcept
    cdef bint is_in(self, int variable, int clause) noexcept
