"""A small SAT solver, for very many questions about small parts of the formula."""
