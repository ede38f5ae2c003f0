"""`simplify`: rounds of techniques, each of which changes the formula through the editor."""
