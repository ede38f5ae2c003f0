cimport cython
from blockelim.store.clauses cimport Clauses
from blockelim.store.index cimport Index
from blockelim.support.vector cimport Vector

cdef int BUCKETS, NONE

@cython.final
cdef class Schedule:
    cdef Clauses clauses
    cdef Index index
    cdef unsigned char[::1] prospects, undecided, touched, waiting
    cdef list buckets
    cdef Vector batch
    cdef int least_prospect, lowest
    cdef long taken, size

    cdef int touch_partners_of(self, int clause, int left_out) except -1
    @cython.locals(bucket=Vector)
    cdef int add(self, int item, int number) except -1
    cdef int fill(self, Vector window, Vector pivots, long items) except -1
    cdef int take_lowest_bucket(self) except -1
    cdef int wake_clauses_with(self, int literal) except -1
    cdef int wake(self, int clause) except -1

cdef int bucket_for(int cost) noexcept
