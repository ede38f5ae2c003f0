"""What solvers print."""
