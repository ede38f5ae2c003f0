"""Output that appears whole or not at all.

A regular file is written under a temporary name beside its place, and renamed by
`commit`. If a rename would part it from its hard links, or a sticky folder forbids
one, the finished data is copied into it instead. Standard output, FIFOs and devices
are written in place.
"""

import errno
import os
import signal
import stat
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from blockelim.formats.streams.compression import encoder_for
from blockelim.formats.streams.sources import STANDARD_STREAM

MOST_LINKS = 40
ENDING_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


class Destination:
    """Entering it finds out whether the path can be written; leaving it cleans up."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.in_place = is_stream(path)
        self.target = path if self.in_place else os.path.realpath(path)
        self.temporary: str | None = None
        self.descriptor: int | None = None
        self.opened = False
        self.is_copied = False
        self.encoder = encoder_for(path)

    def __enter__(self) -> "Destination":
        try:
            with self.named_errors():
                self.prepare()
        except BaseException:
            self.discard()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.discard()

    @contextmanager
    def named_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            error.filename = "standard output" if self.path == STANDARD_STREAM else self.path
            raise

    def prepare(self) -> None:
        if self.path == STANDARD_STREAM:
            self.descriptor = os.dup(1)
            return
        if os.path.isdir(self.target) or self.path.endswith(os.sep):
            raise os_error(errno.EISDIR)
        if os.path.islink(self.target) and not self.in_place:
            raise os_error(errno.ELOOP)
        exists = os.path.exists(self.target)
        if (exists or self.in_place) and not os.access(self.target, os.W_OK):
            raise os_error(errno.EACCES if exists else errno.ENOENT)
        if not self.in_place:
            with suppress(FileNotFoundError):
                os.lstat(self.target)  # a name that is too long shows here
            self.is_copied = exists and not can_be_replaced(self.target)
            self.temporary = temporary_name(self.target)
            mode = 0o600 if exists else 0o666
            self.descriptor = os.open(self.temporary, os.O_WRONLY | os.O_CREAT | os.O_EXCL, mode)
            if exists and not self.is_copied:
                take_over_access(self.descriptor, os.stat(self.target))

    def write(self, data: bytes | memoryview) -> None:
        self.write_raw(self.encoder.compress(data) if self.encoder else data)

    def write_raw(self, data: bytes | memoryview) -> None:
        with self.named_errors():
            # Opening a FIFO waits for its reader, so that is put off until now.
            if self.descriptor is None:
                self.descriptor = os.open(self.target, os.O_WRONLY | os.O_APPEND)
            self.opened = True
            rest = memoryview(data)
            while rest:
                try:
                    rest = rest[os.write(self.descriptor, rest) :]
                except BlockingIOError:
                    import select

                    select.select([], [self.descriptor], [])

    def close(self) -> None:
        """End the data. A regular file still needs `commit`."""
        self.write_raw(self.encoder.flush() if self.encoder else b"")
        descriptor, self.descriptor = self.descriptor, None
        assert descriptor is not None
        with self.named_errors():
            os.close(descriptor)

    def commit(self) -> None:
        if self.temporary is not None:
            with self.named_errors():
                (move_into if self.is_copied else os.replace)(self.temporary, self.target)
            self.temporary = None

    def discard(self) -> None:
        with signals_held():
            if self.descriptor is None and self.in_place and not self.opened:
                # A reader that waits on a FIFO is let go with an empty input.
                with suppress(OSError):
                    self.descriptor = os.open(self.target, os.O_WRONLY | os.O_NONBLOCK)
            if self.descriptor is not None:
                with suppress(OSError):
                    os.close(self.descriptor)
            if self.temporary is not None:
                with suppress(OSError):
                    os.unlink(self.temporary)
            self.descriptor = self.temporary = None


@contextmanager
def writing(path: str) -> Iterator[Destination]:
    """One file on its own, committed if the block ends well."""
    with Destination(path) as destination:
        yield destination
        destination.close()
        destination.commit()


def commit_together(main: Destination, companions: list[Destination]) -> None:
    """Commit files that belong together. No old one is left beside a new one."""
    set_aside: dict[str, str] = {}
    with signals_held():
        try:
            for companion in companions:
                is_renamed = companion.temporary is not None and not companion.is_copied
                if is_renamed and os.path.exists(companion.target):
                    name = temporary_name(companion.target)
                    with companion.named_errors():
                        os.replace(companion.target, name)
                    set_aside[name] = companion.target
            main.commit()
        except OSError:
            for name, target in set_aside.items():
                os.replace(name, target)
            raise
        try:
            for companion in companions:
                companion.commit()
        finally:
            for name in set_aside:
                os.unlink(name)
            for companion in companions:
                if companion.is_copied and companion.temporary is not None:
                    os.truncate(companion.target, 0)  # what it holds no longer fits


@contextmanager
def signals_held() -> Iterator[Callable[[], object]]:
    """Put off the signals that end a run. A child process calls the result to get them back."""
    held = signal.pthread_sigmask(signal.SIG_BLOCK, ENDING_SIGNALS)
    release = partial(signal.pthread_sigmask, signal.SIG_SETMASK, held)
    try:
        yield release
    finally:
        release()


def can_be_replaced(path: str) -> bool:
    status, folder = os.stat(path), os.stat(os.path.dirname(path))
    is_guarded = folder.st_mode & stat.S_ISVTX
    may_rename = not is_guarded or os.geteuid() in (0, status.st_uid, folder.st_uid)
    return status.st_nlink == 1 and may_rename


def take_over_access(descriptor: int, old: os.stat_result) -> None:
    """Each is tried on its own, as a user may be allowed the group but not the owner."""
    with suppress(OSError):
        os.fchown(descriptor, -1, old.st_gid)
    os.fchmod(descriptor, stat.S_IMODE(old.st_mode))
    with suppress(OSError):
        os.fchown(descriptor, old.st_uid, -1)


def move_into(source: str, target: str) -> None:
    """The part past the old end goes first, so a full disk shows while that can be undone."""
    from shutil import copyfileobj

    with signals_held(), open(source, "rb") as new:
        old_size = os.path.getsize(target)
        try:
            with open(os.open(target, os.O_WRONLY | os.O_APPEND), "wb") as file:
                new.seek(old_size)
                copyfileobj(new, file)
        except OSError:
            os.truncate(target, old_size)
            raise
        with open(os.open(target, os.O_WRONLY), "wb") as file:
            new.seek(0)
            copyfileobj(new, file)
            file.truncate()
        os.unlink(source)


def is_stream(path: str) -> bool:
    """Whether the path names an open descriptor, a FIFO or a device."""
    if path == STANDARD_STREAM:
        return True
    if os.path.exists(path) and not os.path.isfile(path):
        return True
    # `/dev/stdout` may lead to a regular file, but that file is the shell's.
    for _ in range(MOST_LINKS):
        folder = os.path.realpath(os.path.dirname(path))
        if folder in ("/dev/fd", f"/proc/{os.getpid()}/fd"):
            return True
        if not os.path.islink(path):
            break
        path = os.path.join(folder, os.readlink(path))
    return False


def identity(path: str, standard_descriptor: int) -> object:
    """Equal for two paths that lead to one file. A device, which can be shared, has `None`."""
    try:
        status = os.stat(standard_descriptor if path == STANDARD_STREAM else path)
    except OSError:
        return None if path == STANDARD_STREAM else os.path.realpath(path)
    if stat.S_ISREG(status.st_mode) or stat.S_ISFIFO(status.st_mode):
        return status.st_dev, status.st_ino
    return None


def temporary_name(target: str) -> str:
    return os.path.join(os.path.dirname(target), f".blockelim-{os.urandom(6).hex()}.tmp")


def os_error(number: int) -> OSError:
    return OSError(number, os.strerror(number))
