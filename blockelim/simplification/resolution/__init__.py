"""What the elimination of one variable needs: its clauses, its gate, its resolvents."""
