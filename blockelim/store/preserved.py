"""What a run preserves. A kind of file or the user asks for one, and each technique names its."""

from enum import Enum
from typing import Literal

Wish = Literal["satisfiability", "models", "count"]
"""What a user may ask for."""


class Preserved(Enum):
    """Each also keeps the values that the frozen variables can take together."""

    SATISFIABILITY = "satisfiability"
    PROJECTED_MODELS = "the projected models"
    MODELS = "all models"
    PROJECTED_COUNT = "the projected count"
    COUNT = "the model count"
    OPTIMUM = "the optimum"
    TRUTH = "the truth value"
