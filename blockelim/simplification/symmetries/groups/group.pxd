cimport cython
from blockelim.simplification.symmetries.groups.dice cimport Dice
from blockelim.simplification.symmetries.groups.permutation cimport Permutation
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

cdef int NONE

@cython.final
cdef class Group:
    cdef readonly int point_count, orbit_count
    cdef Budget budget
    cdef Dice dice
    cdef readonly list generators
    cdef Vector members
    cdef readonly int[::1] roots, sizes
    cdef int[::1] steps, places

    cpdef int add(self, Permutation generator) except -1
    cpdef int find_orbits(self, int first_root=*) except -1
    @cython.locals(place=long, generator=Permutation, number=int)
    cdef int grow_tree(self, int root) except -1
    @cython.locals(count=int)
    cpdef int count_moved(self) noexcept
    cdef bint lead_to_root(self, Permutation permutation, int point) except -1
    @cython.locals(samples=list, number=long, other=long)
    cpdef list sample_stabiliser(self, int root, int count)
    cdef bint multiply(self, Permutation permutation, Permutation factor) except -1
