"""The interface of whatever reads the log."""

from blockelim.support.vector import Vector


class StepReader:
    def read(self, step: int, clause: Vector, witness: Vector) -> None:
        """Take one step. Both vectors are used again afterwards."""
        raise NotImplementedError
