"""What the clauses say about their inputs, however they encode it."""
