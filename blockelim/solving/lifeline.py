"""Ends a child when its parent ends, even if that is by SIGKILL."""

import fcntl
import os
import signal


class Lifeline:
    """A pipe that only the parent can write to. When it closes, Linux sends the chosen signal."""

    def __init__(self) -> None:
        self.parent = os.getpid()
        self.childs_end, self.parents_end = os.pipe()

    def tie(self, whole_group: bool) -> None:
        """The child calls it, and then keeps its end open."""
        os.close(self.parents_end)
        if hasattr(fcntl, "F_SETSIG"):
            owner = -os.getpgrp() if whole_group else os.getpid()
            fcntl.fcntl(self.childs_end, fcntl.F_SETOWN, owner)
            fcntl.fcntl(self.childs_end, fcntl.F_SETSIG, signal.SIGKILL)
            fcntl.fcntl(self.childs_end, fcntl.F_SETFL, os.O_ASYNC)
        if os.getppid() != self.parent:
            os._exit(1)

    def close(self) -> None:
        os.close(self.childs_end)
        os.close(self.parents_end)
