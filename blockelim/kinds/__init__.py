"""One file for each kind of problem: what it allows, freezes, writes and answers."""
