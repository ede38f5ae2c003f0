"""Checks a step that adds a clause with a witness: constants for some variables, images for others.

The witness must turn each model that falsifies the new clause into one that satisfies it. It
does if, with that clause false, its image and that of each present clause follow by unit
propagation. In MaxSAT it must not raise the cost either.
"""

from blockelim.support.buffers import ints
from blockelim.support.constants import ALWAYS, FREE, NEVER, NONE
from blockelim.support.vector import Vector
from blockelim.verification.costs import Costs
from blockelim.verification.literal_set import LiteralSet
from blockelim.verification.partners import Partners
from blockelim.verification.propagation import Propagation

# Images that are no literals. As for those, `^ 1` negates them.
MADE_TRUE, MADE_FALSE = -1, -2
UNMOVED = 0


class Substitution:
    def __init__(self, propagation: Propagation, partners: Partners) -> None:
        self.propagation = propagation
        self.present = self.propagation.present
        self.partners = partners
        self.variables = self.present.variables
        self.moved = Vector()  # both literals of each variable that has an image
        self.moves_soft = False
        self.costs: Costs | None = None
        self.widen()

    def widen(self) -> None:
        self.images = ints(self.variables.slots, sparse=True)
        self.image = LiteralSet(self.variables)  # of the clause at hand

    def flaw_in(self, clause: LiteralSet, made_true: Vector, pairs: Vector) -> str | None:
        """`made_true` starts with a literal of the clause, unless a pair gives that an image."""
        if self.variables.quantified:
            return "a substitution is not sound in a QBF"
        flaw, self.moves_soft = None, False
        for position in range(0, pairs.size, 2):
            flaw = flaw or self.move(pairs.items[position], pairs.items[position + 1])
        for position in range(made_true.size):
            if position > 0 or self.images[made_true.items[0]] == UNMOVED:
                flaw = flaw or self.move(made_true.items[position], MADE_TRUE)
        if not (flaw or self.propagation.falsify(clause) or self.propagation.propagate(0)):
            flaw = self.flaw_in_image_of(clause) or self.flaw_in_images() or self.flaw_in_cost()
        self.propagation.undo(0)
        while self.moved.size > 0:
            self.images[self.moved.pop()] = UNMOVED
        return flaw

    def move(self, literal: int, image: int) -> str | None:
        for touched in (literal, literal if image == MADE_TRUE else image):
            if not self.variables.may_move(touched):
                name = self.variables.name_of(touched)
                return f"its witness touches variable {name}, which is frozen or counted"
        if self.images[literal] != UNMOVED:
            return f"its witness gives variable {self.variables.name_of(literal)} two images"
        self.moves_soft |= self.variables.role_of(literal) != FREE
        self.images[literal], self.images[literal ^ 1] = image, image ^ 1
        self.moved.push(literal)
        self.moved.push(literal ^ 1)
        return None

    def flaw_in_image_of(self, clause: LiteralSet) -> str | None:
        self.image.clear()
        for position in range(clause.literals.size):
            if self.is_image_true(clause.literals.items[position]):
                return None
        return None if self.is_image_implied() else "the image of its clause is not implied"

    def flaw_in_images(self) -> str | None:
        """A literal whose image is true satisfies the images of its clauses, which are skipped."""
        self.partners.list_all()
        for position in range(self.moved.size):
            literal = self.moved.items[position]
            image = self.images[literal]
            if image == MADE_FALSE or (image != MADE_TRUE and not self.propagation.truth[image]):
                self.partners.find(literal ^ 1)
                for index in range(self.partners.found.size):
                    clause = self.partners.found.items[index]
                    if self.needs_proof(clause, literal) and not self.is_image_implied():
                        return f"the image of {self.present.shown(clause)} is not implied"
        return None

    def flaw_in_cost(self) -> str | None:
        if not self.moves_soft:
            return None
        self.costs = self.costs or Costs(self.variables.original)
        constants = {MADE_TRUE: ALWAYS, MADE_FALSE: NEVER}
        images = {n: constants.get(self.images[n], self.images[n]) for n in self.moved.to_list()}
        truth = memoryview(self.propagation.truth)
        if not self.costs.may_rise(images, truth) or self.propagation.finds_conflict(0):
            return None
        # By now the consequences of the units are known too.
        return "its witness may raise the cost" if self.costs.may_rise(images, truth) else None

    def needs_proof(self, clause: int, found_by: int) -> bool:
        """Fills `image`, unless that is true. A clause is left to its least moved literal."""
        self.image.clear()
        for position in range(clause, clause + self.present.sizes[clause]):
            literal = self.present.literals[position]
            if literal < found_by and self.images[literal] != UNMOVED:
                return False
            if self.is_image_true(literal):
                return False
        return True

    def is_image_true(self, literal: int) -> bool:
        """If it is not, and no constant, it joins `image`."""
        image = literal if self.images[literal] == UNMOVED else self.images[literal]
        if image == MADE_TRUE or image == MADE_FALSE:
            return image == MADE_TRUE
        self.image.add(image)
        return self.propagation.truth[image] != 0

    def is_image_implied(self) -> bool:
        """Under a symmetry it is present, and a look-up is far cheaper than propagation."""
        return self.present.find(self.image) != NONE or self.propagation.implies(self.image)
