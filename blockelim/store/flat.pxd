cimport cython
from blockelim.store.clauses cimport Clauses

cdef int MAX_VARIABLE

@cython.locals(clauses=Clauses)
cpdef Clauses flat_clauses(view)
@cython.locals(step=long, item=long, highest=long, number=long, offset=long)
cdef int add_integers(Clauses clauses, const unsigned char[::1] data, long width, bint is_signed, bint is_big_endian) except -1
