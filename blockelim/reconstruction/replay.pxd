cimport cython
from blockelim.reconstruction.model cimport Model
from blockelim.reconstruction.removals cimport Removals

cdef int GUARD, IMPLIED, NONE, TAUTOLOGY, UNASSIGNED

@cython.locals(first=int, end=int)
cpdef int replay(Removals removals, Model model) except -1
cdef int repair(Removals removals, int entry, Model model) except -1
cdef int first_safe_flip(Removals removals, int entry, Model model) noexcept
cdef bint any_true(Removals removals, int first, int end, Model model) noexcept
cdef int number_at(Removals removals, int position) noexcept
