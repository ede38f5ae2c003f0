cimport cython
from blockelim.simplification.editor cimport Editor
from blockelim.store.changing cimport ChangingClauses
from blockelim.store.clauses cimport Clauses

@cython.locals(first=long, end=long, clauses=Clauses)
cpdef Clauses snapshot(ChangingClauses store)
@cython.locals(first=long, end=long, clauses=Clauses, hard=long)
cpdef Clauses outcome(Editor editor)
