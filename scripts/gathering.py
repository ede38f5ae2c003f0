"""Copies the public formulas that `evaluation-formulas.tsv` lists from GitHub into a folder."""

import csv
import subprocess
import tempfile
from pathlib import Path


def gather(folder: Path) -> None:
    with open(Path(__file__).with_name("evaluation-formulas.tsv")) as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    with tempfile.TemporaryDirectory() as clones:
        for row in rows:
            target = folder / row["folder"] / Path(row["path"]).name
            clone = Path(clones, row["repository"])
            if target.exists():
                continue
            if not clone.exists():
                address = f"https://github.com/{row['repository']}"
                subprocess.run(["git", "clone", "--quiet", "--bare", address, clone], check=True)
            target.parent.mkdir(parents=True, exist_ok=True)
            show = ["git", "-C", str(clone), "show", f"HEAD:{row['path']}"]
            target.write_bytes(subprocess.check_output(show))
