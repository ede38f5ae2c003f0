"""The paper's definitions as short, slow Python, to judge the fast checks by.

Kiesl, Seidl, Tompits, Biere: "Local Redundancy in SAT: Generalizations of Blocked
Clauses", LMCS 14(4:3), 2018. Nothing here imports the rest of the package.

Every property is a function `(formula, clause)`, where the formula is the *other*
clauses. The examples number the paper's variables a, b, c and x as 1, 2, 3 and 9.
"""
