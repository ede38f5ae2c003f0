"""Imports point one way, folders stay small, and a build is whole."""

import importlib
import re

from support import ROOT

SOURCES = sorted((ROOT / "blockelim").rglob("*.py"))
# A package may import those before it.
LAYERS = [
    *("support", "core", "store", "reconstruction", "kinds", "formats", "engines", "notions"),
    *("elimination", "simplification", "verification", "explanation", "solving", "api", "cli"),
]
NEVER_IMPORTS = {
    "theory": set(LAYERS),
    "verification": {"engines", "notions", "elimination", "simplification"},
}


def package_of(path):
    return path.relative_to(ROOT / "blockelim").parts[0]


def test_imports_point_one_way():
    for path in (path for path in SOURCES if path.parent.name != "blockelim"):
        package, text = package_of(path), path.read_text()
        imported = set(re.findall(r"(?m)^ *from blockelim\.(\w+)", text))
        above = LAYERS[LAYERS.index(package) + 1 :] if package != "theory" else []
        assert not imported & {*above, *NEVER_IMPORTS.get(package, ())}, path
        assert package == "cli" or not re.search(r"(?m)^ *(from|import) (click|tqdm)", text), path


def test_verify_keeps_its_own_lists():
    sources = [path.read_text() for path in SOURCES if package_of(path) == "verification"]
    assert sources and not any(re.search(r"store\.(index|lists|changing)", s) for s in sources)


def test_no_folder_has_over_15_modules():
    assert max(len(list(path.parent.glob("[!_]*.py"))) for path in SOURCES) <= 15


def test_all_modules_with_c_types_are_compiled_or_none():
    typed = [path for path in SOURCES if path.with_suffix(".pxd").exists()]
    typed = [path for path in typed if path.stem not in ("cache", "hashing", "literals", "kernel")]
    names = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in typed]
    assert len({importlib.import_module(name).__file__.endswith(".py") for name in names}) == 1
