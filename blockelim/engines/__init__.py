"""What the checks share: propagation, the repair search and the SAT oracle."""
