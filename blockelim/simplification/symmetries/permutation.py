"""A permutation of the points. It starts as the identity."""

from blockelim.support.buffers import ints


class Permutation:
    def __init__(self, size: int) -> None:
        self.size = size
        self.images = ints(size)
        for point in range(self.size):
            self.images[point] = point

    def follow_with(self, other: "Permutation") -> None:
        for point in range(self.size):
            self.images[point] = other.images[self.images[point]]

    def inverse(self) -> "Permutation":
        result = Permutation(self.size)
        for point in range(self.size):
            result.images[self.images[point]] = point
        return result

    def keeps_negation(self) -> bool:
        for point in range(self.size):
            if self.images[point ^ 1] != self.images[point] ^ 1:
                return False
        return True
