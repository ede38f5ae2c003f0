"""What a file says to model counters."""

PLAIN_HEADER = b"cnf", None


class Counting:
    """What the header and the lines beside the clauses tell a model counter."""

    def __init__(self) -> None:
        self.lines: list[bytes] = []
        self.before_header: set[bytes] = set()  # those of the lines that are written there
        self.shown: list[int] = []  # projected, weighted or maximised: the count depends on them
        self.projections: dict[bytes, set[int]] = {}  # by keyword, as a counter may know just one
        self.pinned: set[int] = set()  # these must stay, whether or not the others define them
        self.unit_weights: set[int] = set()  # the literals that are said to weigh 1
        self.has_default_weights = False  # a variable with no weight given may not weigh 1
        self.weights_in_order = 0  # how many literals have a weight by their position
        self.has_projection = False
        self.marked_unprojected = False
        self.format_name = b"cnf"
        self.declared_shown: int | None = None  # a third number in the header

    @property
    def header_fields(self) -> tuple[bytes, int | None]:
        return self.format_name, self.declared_shown

    @property
    def is_marked(self) -> bool:
        return bool(self.lines) or self.header_fields != PLAIN_HEADER

    @property
    def is_all_comments(self) -> bool:
        """Whether a solver can read past all of it."""
        return self.header_fields == PLAIN_HEADER and all(line[0] in b"cC" for line in self.lines)

    @property
    def counts_all_variables(self) -> bool:
        """Counters take all variables unless a line names some."""
        return self.marked_unprojected or (self.is_marked and not self.has_projection)

    def needs_no_multiplier(self, name: int) -> bool:
        """Whether a defined variable can leave the count as it is, whichever counter reads it."""
        # With only one weight given, some counters make the two add up to 1.
        given = (name in self.unit_weights) + (-name in self.unit_weights)
        weighs_one = given == 2 or (given == 0 and not self.has_default_weights)
        return weighs_one and name not in self.pinned
