cimport cython
from blockelim.support.vector cimport Vector
from blockelim.verification.literal_set cimport LiteralSet
from blockelim.verification.partners cimport Partners
from blockelim.verification.present cimport PresentClauses
from blockelim.verification.propagation cimport Propagation
from blockelim.verification.variables cimport Variables

cdef int FREE, MADE_FALSE, MADE_TRUE, NONE, UNMOVED

@cython.final
cdef class Substitution:
    cdef Propagation propagation
    cdef PresentClauses present
    cdef Partners partners
    cdef Variables variables
    cdef bint moves_soft
    cdef object costs
    cdef int[::1] images
    cdef Vector moved
    cdef LiteralSet image

    cdef int widen(self) except -1
    @cython.locals(position=long)
    cdef flaw_in(self, LiteralSet clause, Vector made_true, Vector pairs)
    @cython.locals(touched=int)
    cdef move(self, int literal, int image)
    cdef flaw_in_image_of(self, LiteralSet clause)
    @cython.locals(literal=int, image=int)
    cdef flaw_in_images(self)
    cdef flaw_in_cost(self)
    @cython.locals(image=int)
    cdef inline bint is_image_true(self, int literal) except -1
    cdef bint needs_proof(self, int clause, int found_by) except -1
    cdef bint is_image_implied(self) except -1
