cimport cython
from blockelim.reconstruction.removals cimport Removals
from blockelim.store.clauses cimport Clauses
from blockelim.store.index cimport Index
from blockelim.support.budget cimport Budget
from blockelim.support.vector cimport Vector

@cython.final
cdef class Workspace:
    cdef readonly Clauses clauses
    cdef readonly Index index
    cdef readonly object scope
    cdef readonly Budget budget
    cdef readonly int k
    cdef readonly Removals removals
    cdef readonly Vector witness, refuters
    cdef readonly dict tools
