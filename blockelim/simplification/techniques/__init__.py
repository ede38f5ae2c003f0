"""One file for each technique, all behind `Technique`, and listed in `table`."""
