"""Imports point one way, and the build knows every compiled module."""

import re

from support import ROOT

SOURCES = sorted((ROOT / "blockelim").rglob("*.py"))
BELOW_FORMATS = {"core", "notions", "elimination"}
MAY_IMPORT = {
    "theory": set(),
    "core": set(),
    "notions": {"core"},
    "elimination": {"core", "notions"},
    "formats": BELOW_FORMATS,
    "verification": {"core"},
    "explanation": {"core", "notions", "theory"},
    "solving": {"formats", *BELOW_FORMATS},
}


def test_imports_point_one_way():
    for path in (path for path in SOURCES if path.parent.name in MAY_IMPORT):
        package, text = path.parent.name, path.read_text()
        imported = set(re.findall(r"(?m)^ *from blockelim\.?(\w*)", text))
        assert imported <= {package, *MAY_IMPORT[package]}, path
        assert not re.search(r"(?m)^ *(from|import) (click|tqdm)", text), path


def test_verify_does_not_use_the_index():
    sources = [path.read_text() for path in SOURCES if path.parent.name == "verification"]
    assert sources and not any("core.index" in text for text in sources)


def test_each_module_with_c_types_is_compiled():
    listed = re.findall(r'sources = \["(.*)\.py"\]', (ROOT / "pyproject.toml").read_text())
    typed = [path for path in SOURCES if path.with_suffix(".pxd").exists()]
    assert sorted(ROOT / f"{name}.py" for name in listed) == typed
