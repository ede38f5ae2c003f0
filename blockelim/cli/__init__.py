"""The commands. All use of click and tqdm, and all printing, is in this package."""

import gc


def main() -> None:
    """`blockelim`."""
    start("group", "blockelim")


def solve_main() -> None:
    """`blockelim-solve`."""
    start("solve", "stand_in")


def start(module: str, program: str) -> None:
    gc.disable()  # a run leaves few cycles, and looking for them slows every start
    from blockelim.cli.signals import ended_by_signals

    # The handlers come first: importing is most of a short run.
    with ended_by_signals():
        from importlib import import_module

        from blockelim.cli.group import run

        run(getattr(import_module(f"blockelim.cli.{module}"), program))
