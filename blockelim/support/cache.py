"""A hint to the processor. A compiled module that imports it gets the twin in `cache.pxd`."""


def prefetch(item: int) -> None:
    """Start to fetch an item of an array, as in `prefetch(sizes[clause])`, and do not wait."""
