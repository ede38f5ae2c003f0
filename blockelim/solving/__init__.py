"""Running a solver on the reduced formula."""
