"""The log of steps: the editor tells each step once, and the proof and the stack read it."""

ADD_IMPLIED = 0  # the clause follows by unit propagation
DROP_IMPLIED = 1  # it follows from the rest in the same way
DROP_WITH_WITNESS = 2  # the witness repairs a model that falsifies it
REDUCE = 3  # it is what is left of a clause without the witness, a universal literal
ADD_WITH_WITNESS = 4  # making its first literal true, and the witness's pairs, repairs a model
FORGET = 5  # the variable of its one literal is defined, and no longer counted
