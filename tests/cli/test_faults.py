"""Nothing is lost when things go wrong."""

import os
import resource
import signal
import stat
import subprocess
import time
from pathlib import Path

import pytest
from support import CLEAN, dimacs, files, pigeonhole, run, shell, start, wait_until

from blockelim.formats.streams.destinations import Destination, commit_together, writing
from blockelim.theory.reductions import sat_to_set_blocking

LARGE = dimacs(pigeonhole(40))


@pytest.fixture
def earlier():
    """An earlier result, and a function that tells whether it is still all there is."""
    run(CLEAN, "-o", "out.cnf")
    Path("in.cnf").write_text(LARGE)
    before = {name: Path(name).read_bytes() for name in ("out.cnf", "out.cnf.stack")}

    def is_intact(may_leave_temporaries=False):
        others = [n for n in files() if not (may_leave_temporaries and n.endswith(".tmp"))]
        same = all(Path(name).read_bytes() == data for name, data in before.items())
        return same and others == ["in.cnf", *before]

    return is_intact


def test_a_size_limit(earlier):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    done = run("in.cnf", "-o", "out.cnf", preexec_fn=limit)
    assert (done.returncode, done.stderr) == (1, "blockelim: error: out.cnf: File too large\n")
    assert earlier()


@pytest.mark.parametrize("option", ["--stack", "--report", "--proof"])
def test_a_full_disk(earlier, option):
    done = run(CLEAN, "--notion", "bc", "-o", "out.cnf", option, "/dev/full")
    assert (done.returncode, "No space left" in done.stderr) == (1, True)
    assert earlier()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
@pytest.mark.parametrize("phase", ["reading", "a SAT call"])
def test_signals(earlier, number, phase):
    formula, clause = sat_to_set_blocking(pigeonhole(14))
    process = start("-o", "out.cnf", "--effort", 10**15, stdin=subprocess.PIPE)
    wait_until(lambda: any(name.endswith(".tmp") for name in files()))
    if phase != "reading":
        process.stdin.write(dimacs([*formula, clause]).encode())
        process.stdin.close()
        time.sleep(0.5)
    process.send_signal(number)
    assert process.wait(timeout=30) == -number
    assert process.stderr.read() == b""
    assert earlier(may_leave_temporaries=number == signal.SIGKILL)


def test_no_moment_has_a_new_file_beside_an_old_one(monkeypatch):
    states, replace = [], os.replace

    def replace_and_look(*paths):
        replace(*paths)
        states.append({Path(name).read_text() for name in ("out", "stack") if Path(name).exists()})

    monkeypatch.setattr(os, "replace", replace_and_look)
    Path("out").write_text("old"), Path("stack").write_text("old")
    with Destination("out") as out, Destination("stack") as stack:
        for file in (out, stack):
            file.write(b"new")
            file.close()
        commit_together(out, [stack])
    assert states == [{"old"}, {"new"}, {"new"}]
    assert files() == ["out", "stack"]


@pytest.mark.parametrize("options", [["--no-stack"], ["--stack", "other"]])
def test_an_old_stack_is_pointed_out(earlier, options):
    assert (
        "out.cnf.stack is from an earlier run" in run("in.cnf", "-qo", "out.cnf", *options).stderr
    )


def test_a_fifo_is_written_in_place():
    os.mkfifo("fifo")
    process = start(CLEAN, "-o", "fifo")
    assert Path("fifo").read_text() == run(CLEAN).stdout
    assert process.wait() == 0
    assert files() == ["fifo"] and stat.S_ISFIFO(os.stat("fifo").st_mode)


def test_descriptors_are_written_in_place():
    expected = run(CLEAN).stdout
    assert shell(f"blockelim <(cat '{CLEAN}') -o >(cat); wait $!").stdout == expected
    shell(f"echo first > log; blockelim '{CLEAN}' -o /dev/stdout >> log")
    assert (Path("log").read_text(), files()) == ("first\n" + expected, ["log"])


def test_a_link_is_followed_and_the_mode_kept():
    Path("target").write_text("old")
    os.chmod("target", 0o640)
    os.symlink("target", "link")
    run(CLEAN, "-o", "link")
    assert Path("link").is_symlink() and Path("target").read_text() == run(CLEAN).stdout
    assert stat.S_IMODE(os.stat("target").st_mode) == 0o640


@pytest.mark.skipif(os.geteuid() != 0, reason="only root may give a file away")
def test_the_owner_is_kept():
    Path("out").write_text("old")
    os.chown("out", 1234, 5678)
    run(CLEAN, "-o", "out")
    assert (os.stat("out").st_uid, os.stat("out").st_gid) == (1234, 5678)


@pytest.mark.parametrize("old", ["old", "old" * 1000])
def test_hard_links_see_the_new_output(old):
    for name in ("out", "out.stack"):
        Path(name).write_text(old)
        os.link(name, f"linked-{name}")
    assert run("-o", "out", given="junk").returncode == 1
    assert Path("out").read_text() == old
    run(CLEAN, "-o", "out")
    assert run("verify", CLEAN, "linked-out", "linked-out.stack").returncode == 0
    assert len(files()) == 4


def test_the_file_of_another_user_in_a_sticky_folder_is_not_replaced(monkeypatch):
    Path("out").write_text("old")
    os.chmod(".", 0o1777)
    before = os.stat("out")
    monkeypatch.setattr(os, "geteuid", lambda: before.st_uid + 1)
    with writing("out") as file:
        file.write(b"new")
    assert (Path("out").read_text(), os.stat("out").st_ino) == ("new", before.st_ino)
    assert files() == ["out"]


@pytest.mark.parametrize(
    "line",
    [
        "in.cnf -o ./in.cnf",
        "in.cnf -o soft",
        "in.cnf -o hard",
        "in.cnf --stack in.cnf",
        "in.cnf --report in.cnf",
        "in.cnf -o new --stack new",
        "in.cnf -o new --report new.stack",
        "in.cnf --stack -",
        "in.cnf --report /dev/stdout",
        "-o in.cnf < in.cnf",
        "in.cnf >> in.cnf",
        "extend hard -o in.cnf",
        "solve in.cnf -o in.cnf",
        "explain in.cnf --clause 1 --dot in.cnf",
    ],
)
def test_nothing_is_written_over(line):
    Path("in.cnf").write_bytes(CLEAN.read_bytes())
    os.symlink("in.cnf", "soft"), os.link("in.cnf", "hard")
    done = shell(f"blockelim {line}", stdin=subprocess.DEVNULL)
    assert (done.returncode, done.stdout) == (1, "")
    assert "written over" in done.stderr or "cannot share" in done.stderr
    assert (Path("in.cnf").read_bytes(), files()) == (
        CLEAN.read_bytes(),
        ["hard", "in.cnf", "soft"],
    )


@pytest.mark.parametrize("option", ["-o", "--stack", "--report"])
@pytest.mark.parametrize("path", ["missing/file", ".", "x" * 300])
def test_an_unwritable_place_is_found_before_reading(option, path):
    process = start(option, path, stdin=subprocess.PIPE)
    assert process.wait(timeout=60) == 1
    assert files() == []


def test_a_closed_pipe_ends_quietly():
    Path("in.cnf").write_text(LARGE)
    done = shell("blockelim in.cnf | head -n 1")
    assert (done.stdout, done.stderr) == (LARGE.partition("\n")[0] + "\n", "")


def test_the_stack_is_complete_before_the_formula_starts():
    Path("in.cnf").write_text(LARGE)
    process = start("in.cnf", "--stack", "s")
    process.stdout.read(1)
    assert Path("s").read_text().splitlines()[-1].startswith("crc32 ")
    process.communicate()
