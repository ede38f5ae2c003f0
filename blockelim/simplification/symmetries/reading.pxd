cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.simplification.symmetries.outline cimport Outline
from blockelim.support.vector cimport Vector

cdef int COUNTED, FREE, OBJECT_STEPS

@cython.locals(variable=int, clause=int, elsewhere=long)
cpdef bint may_stand_in(constraint, Editor editor) except -1
@cython.locals(outline=Outline, pinned="unsigned char[::1]")
cpdef Outline outline_of(Editor editor, limits, list constraints)
cdef int add_constraint(Outline outline, constraint) except -1
@cython.locals(draft=Vector)
cdef int add_hard_clauses(Outline outline, unsigned char[::1] is_replaced) except -1
@cython.locals(draft=Vector)
cdef int add_soft_clauses(Outline outline) except -1
