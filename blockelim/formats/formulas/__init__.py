"""DIMACS and its relatives."""
