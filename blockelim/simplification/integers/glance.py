"""A look at a few clauses, which spares most formulas the search for integers."""

from collections import Counter

from blockelim.simplification.integers import MOST_INTEGERS
from blockelim.simplification.integers.blocks import Block, Blocks
from blockelim.store.changing import ChangingClauses

SAMPLES, SAMPLED_BLOCKS = 40, 8  # clauses, and those of a literal near each
EVIDENCE = 8  # so many must relate integers, or two if they are in blocks of several clauses
SHARE_OF_SUMS = 15  # per cent


def sample(store: ChangingClauses, blocks: Blocks) -> list[int]:
    shares = (number * 618_034 % 10**6 for number in range(SAMPLES))
    return [blocks.clause_near(share * store.clauses.size // 10**6) for share in shares]


def shows_relations(clauses: list[int], blocks: Blocks) -> bool:
    evidence = 0
    for clause in clauses:
        if is_between_groups(block := blocks.block_of(clause), blocks):
            evidence += min(len(block.clauses), EVIDENCE // 2)
        if evidence >= EVIDENCE:
            return True
    return False


def shows_sums(clauses: list[int], blocks: Blocks) -> bool:
    """They may be over the values of one integer, as CPMpy writes `x != 3`."""
    return 100 * sum(map(blocks.is_in_a_grid, clauses)) >= SHARE_OF_SUMS * len(clauses)


def is_between_groups(block: Block, blocks: Blocks) -> bool:
    """Its inputs are in two or three like groups, each of which is in other such blocks too."""
    left, sizes = set(block.inputs), list[int]()
    if not block.is_whole or len(left) < 4:
        return False
    while 8 * len(left) > len(block.inputs) and len(sizes) < MOST_INTEGERS:
        around = blocks.around(max(left, key=blocks.store.occurrences_of), SAMPLED_BLOCKS)
        scopes = {frozenset(other.inputs) for other in around if other.is_whole}
        scopes = {scope for scope in scopes if are_alike(len(scope), len(block.inputs))}
        scopes.discard(frozenset(block.inputs))
        shared = Counter(variable for scope in scopes for variable in scope & left)
        group = {v for v, count in shared.items() if count >= max(2, len(scopes) // 3)}
        if len(group) < 2:
            return False
        left -= group
        sizes.append(len(group))
    is_covered = 8 * len(left) <= len(block.inputs)
    return is_covered and len(sizes) > 1 and are_alike(min(sizes), max(sizes))


def are_alike(one: int, other: int) -> bool:
    return 4 * abs(one - other) <= max(one, other)
