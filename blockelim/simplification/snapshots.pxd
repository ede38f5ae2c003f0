cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.store.changing cimport ChangingClauses
from blockelim.store.clauses cimport Clauses

@cython.locals(first=long, end=long, clauses=Clauses)
cpdef Clauses snapshot(ChangingClauses store)
@cython.locals(first=long, end=long, clauses=Clauses, hard=long, marks='unsigned char[::1]', source=long)
cpdef Clauses outcome(Editor editor)
@cython.locals(start=long)
cdef long restore_order(ChangingClauses store, int clause, Clauses original, long source, unsigned char[::1] marks) noexcept
