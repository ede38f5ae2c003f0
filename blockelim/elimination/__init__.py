"""The loop that runs the checks to their fixpoint, with its options and statistics."""
