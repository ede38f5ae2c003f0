"""Files and streams: DIMACS and its relatives, solver answers, and the stack."""
