"""Copies the public formulas that `formulas.tsv` lists from GitHub into a folder."""

import csv
import gzip
import subprocess
import tempfile
from pathlib import Path


def listed() -> list[dict[str, str]]:
    """Each row gains its file, and its half: in each folder, by name, the halves alternate."""
    with open(Path(__file__).with_name("formulas.tsv")) as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows:
        row["formula"] = f"{row['folder']}/{Path(row['path']).name.removesuffix('.gz')}"
    rows.sort(key=lambda row: row["formula"])
    for folder in {row["folder"] for row in rows}:
        for rank, row in enumerate(row for row in rows if row["folder"] == folder):
            row["half"] = "report" if rank % 2 else "tune"
    return rows


def gather(folder: Path) -> None:
    with tempfile.TemporaryDirectory() as clones:
        for row in listed():
            target, clone = folder / row["formula"], Path(clones, row["repository"])
            if target.exists():
                continue
            if not clone.exists():
                address = f"https://github.com/{row['repository']}"
                subprocess.run(["git", "clone", "--quiet", "--bare", address, clone], check=True)
            target.parent.mkdir(parents=True, exist_ok=True)
            show = ["git", "-C", str(clone), "show", f"{row['commit']}:{row['path']}"]
            data = subprocess.check_output(show)
            target.write_bytes(gzip.decompress(data) if row["path"].endswith(".gz") else data)
