"""Where old pickles look for `Stats`."""

from blockelim.reconstruction.reduction import Stats

__all__ = ["Stats"]
