"""Flat arrays of zeros.

Large ones are mapped from the system, so a page costs memory only once it is
written. That makes it cheap to keep an array with a slot per clause of which
few are used.
"""

import contextlib

MAPPED_BYTES = 1 << 20
MAPPED_SPARSE_BYTES = 1 << 17


def flags(count: int, sparse: bool = False) -> memoryview:
    """An array of bytes. Say `sparse` if most of it will never be written."""
    if count < (MAPPED_SPARSE_BYTES if sparse else MAPPED_BYTES):
        return memoryview(bytearray(max(count, 8)))
    import mmap

    try:
        pages = mmap.mmap(-1, count, flags=mmap.MAP_PRIVATE)
    except OSError as error:
        raise MemoryError from error
    if not sparse and hasattr(mmap, "MADV_HUGEPAGE"):
        # Huge pages save most page faults and TLB misses, where the kernel has them.
        with contextlib.suppress(OSError):
            pages.madvise(mmap.MADV_HUGEPAGE)
    return memoryview(pages)


def ints(count: int, sparse: bool = False) -> memoryview:
    """An array of 32-bit integers."""
    return flags(4 * count, sparse).cast("i")


def longs(count: int, sparse: bool = False) -> memoryview:
    """An array of 64-bit integers."""
    return flags(8 * count, sparse).cast("q")


def doubles(count: int) -> "memoryview[float]":
    return flags(8 * count).cast("d")


def words(count: int) -> memoryview:
    """An array of 64-bit integers with no sign."""
    return flags(8 * count).cast("Q")


def give_back(array: memoryview, used: int) -> None:
    """Return the pages past so many items to the system. What lay there is lost."""
    if madvise := getattr(array.obj, "madvise", None):
        import mmap

        start = -(-used * array.itemsize // mmap.PAGESIZE) * mmap.PAGESIZE
        if start < array.nbytes:
            madvise(mmap.MADV_DONTNEED, start)


def grown(old: memoryview, used: int, needed: int) -> memoryview:
    """A larger array of integers that starts with the first `used` items of `old`."""
    factor = 4 if len(old) < 1 << 24 else 2  # spare room is free, but each copy is not
    new = (ints if old.itemsize == 4 else longs)(max(needed, factor * len(old)))
    new[:used] = memoryview(old)[:used]
    return new
