"""The formula as a circuit. It only proposes: each step that comes of it is proved from clauses."""
