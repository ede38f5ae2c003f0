"""Where old pickles look for `InputError`."""

from blockelim.support.errors import InputError

__all__ = ["InputError"]
