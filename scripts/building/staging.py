"""Copies the typed modules for Cython, with three changes that plain Python could not run.

Each import of an inlined function moves to the `.pxd` file, as Cython refuses a name that is both
imported and declared. And each constant that a `.pxd` file declares becomes a number in C, where
it would be a variable that is imported at the start and loaded at each use. The body of a
`cpdef inline` method moves there too, where other modules see it. Lines keep their place.
"""

import ast
import re
from contextlib import suppress
from functools import cache
from pathlib import Path

PACKAGE = Path("blockelim")
STAGE = Path("build", "staged")
INLINED = {PACKAGE / "support" / name for name in ("cache.pxd", "hashing.pxd", "literals.pxd")}
INLINED |= {PACKAGE / "simplification" / "arithmetic" / "kernel.pxd"}
INLINED_MODULES = {".".join(path.with_suffix("").parts) for path in INLINED}
CONSTANTS = re.compile(r"(?m)^cdef (int|long|unsigned long long) ([A-Z][A-Z_0-9, ]*)$")
INLINE_METHOD = re.compile(r"(?m)^    cpdef inline .*?(\w+)\(self.*$")


def stage_sources() -> None:
    for marker in PACKAGE.rglob("__init__.py"):
        write_if_changed(STAGE / marker, "")
    for types in PACKAGE.rglob("*.pxd"):
        stage_module(types.with_suffix(".py"), types)


def stage_module(source: Path, types: Path) -> None:
    text, declarations = source.read_text("utf-8"), types.read_text("utf-8")
    c_types = {
        name: c_type
        for c_type, names in CONSTANTS.findall(declarations)
        for name in names.split(", ")
    }
    lines, added, values = text.split("\n"), [], constants_in(source)
    for statement in ast.parse(text).body:
        if isinstance(statement, ast.ImportFrom) and statement.module in INLINED_MODULES:
            added.append(ast.unparse(statement).replace(" import", " cimport"))
            replace(lines, statement, "")
        elif c_types.keys() & names_bound_by(statement):
            replace(lines, statement, binding_of(statement, set(c_types), values))
    declarations = INLINE_METHOD.sub(lambda method: with_body(method, text, lines), declarations)
    for name, c_type in c_types.items():
        suffix = "ULL" if c_type.startswith("unsigned") else "LL"
        added.append(
            f'cdef extern from *:\n    {c_type} {name} "(({c_type}){values[name]}{suffix})"'
        )
    write_if_changed(STAGE / source, "\n".join(lines))
    write_if_changed(STAGE / types, "\n".join([CONSTANTS.sub("", declarations), *added, ""]))


def with_body(signature: re.Match[str], text: str, lines: list[str]) -> str:
    """Takes the method out of `lines`. It may use no name of its module."""
    functions = (node for node in ast.walk(ast.parse(text)) if isinstance(node, ast.FunctionDef))
    (method,) = (function for function in functions if function.name == signature[1])
    body = lines[method.body[0].lineno - 1 : method.end_lineno]
    replace(lines, method, "")
    return "\n".join([f"{signature[0]}:", *body])


def names_bound_by(statement: ast.stmt) -> list[str]:
    if isinstance(statement, ast.ImportFrom):
        return [alias.name for alias in statement.names]
    targets = statement.targets if isinstance(statement, ast.Assign) else []
    return [
        node.id for target in targets for node in ast.walk(target) if isinstance(node, ast.Name)
    ]


def binding_of(statement: ast.stmt, folded: set[str], values: dict[str, object]) -> str:
    """What is left of an import or an assignment without the folded names."""
    names = [name for name in names_bound_by(statement) if name not in folded]
    if names and isinstance(statement, ast.ImportFrom):
        return f"from {statement.module} import {', '.join(names)}"
    return "; ".join(f"{name} = {values[name]!r}" for name in names)


def replace(lines: list[str], statement: ast.stmt, text: str) -> None:
    first, end = statement.lineno - 1, statement.end_lineno or statement.lineno
    lines[first:end] = [text] + [""] * (end - first - 1)


@cache
def constants_in(source: Path) -> dict[str, object]:
    """The integers with names in capitals. To import the module would need its dependencies."""
    values: dict[str, object] = {}
    for statement in ast.parse(source.read_text("utf-8")).body:
        if not any(name.isupper() for name in names_bound_by(statement)):
            continue
        if isinstance(statement, ast.Assign):
            with suppress(NameError):  # it is made of more than other constants
                exec(ast.unparse(statement), values)
        elif isinstance(statement, ast.ImportFrom):
            path = Path(*str(statement.module).split("."))
            if path.parts[0] == PACKAGE.name:
                values |= constants_in(
                    path / "__init__.py" if path.is_dir() else path.with_suffix(".py")
                )
    return {name: value for name, value in values.items() if type(value) is int}


def write_if_changed(path: Path, text: str) -> None:
    """An untouched file is not compiled again."""
    if not path.exists() or path.read_text("utf-8") != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
