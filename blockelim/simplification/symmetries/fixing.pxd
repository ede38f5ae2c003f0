cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.symmetries.groups.candidate cimport Candidate
from blockelim.simplification.symmetries.groups.graph cimport Graph
from blockelim.simplification.symmetries.groups.group cimport Group
from blockelim.simplification.symmetries.groups.permutation cimport Permutation
from blockelim.simplification.symmetries.outline cimport Outline
from blockelim.store.changing cimport ChangingClauses
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int BARREN_ROOT, CUTS_ONLY, MEMBERS_FALSE, NONE, ROOT_TRUE, USELESS

@cython.final
cdef class Fixing:
    cdef Graph graph
    cdef Candidate candidate
    cdef Group group
    cdef Outline outline
    cdef ChangingClauses store
    cdef Editor editor
    cdef Budget budget
    cdef object limits
    cdef readonly int root, outcome
    cdef Vector members, draft, witness
    cdef unsigned char[::1] is_listed
    cdef readonly long unit_count, cut_count, excluded_count

    @cython.locals(best=tuple, rivals=list)
    cpdef bint choose(self, Group group) except -1
    @cython.locals(root=int, point=int, excluded=set)
    cdef int best_of(self, list rivals) except -1
    @cython.locals(is_pure=bint)
    cdef void examine(self, int root) except *
    cdef bint implies_any(self, int literal) noexcept
    cdef inline bint allows_one_false(self, int constraint) noexcept
    cdef inline int add_member(self, int literal) except -1
    cdef bint find_needed_members(self) except -1
    cdef bint find_needless_members(self) except -1
    cdef bint has_just_clauses_of(self, int literal, int other) except -1
    @cython.locals(member=int, kept=long)
    cdef void drop_repeated_members(self) noexcept
    cpdef bint apply(self) except -1
    cdef bint add_cuts(self) except -1
    cdef int add_unit(self, int literal, Vector witness) except -1
    @cython.locals(permutation=Permutation)
    cpdef bint find_witness(self, int member) except -1
