"""The data that everything else works on: clauses, their index, the stack and models."""
