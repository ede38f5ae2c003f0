"""The build step that compiles each module with a `.pxd` file: all of them, or none.

A compiled module reaches the others through C, so a mixture cannot run. With no working
C compiler the package is installed as plain Python.
"""

import os
import re
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import CCompilerError, ExecError, PlatformError

PACKAGE = Path("blockelim")
RUNTIME = "blockelim._runtime"  # support code that Cython would otherwise repeat in each module
CHECKED = "BLOCKELIM_BOUNDS_CHECKS" in os.environ
DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,  # C types come from the .pxd files
    "infer_types": True,
    "boundscheck": CHECKED,
    "initializedcheck": CHECKED,
    "wraparound": False,
    "cdivision": True,
    "auto_pickle": False,
    "binding": False,
}
# With -O2 the printer's loop is not inlined. Debug information only makes the build slower.
C_FLAGS = ["-O3", "-g0"]
MACROS = [] if CHECKED else [("CYTHON_WITHOUT_ASSERTIONS", "1")]

STAGE = Path("build", "staged")
INLINED = {PACKAGE / "support" / name for name in ("hashing.pxd", "literals.pxd")}
INLINED_IMPORT = r"(?m)^from blockelim\.support\.(?:hashing|literals) import .*"


def stage_sources() -> None:
    """Copy the package, with each import of an inlined function moved to the `.pxd` file.

    Cython refuses a name that is both imported and declared, and plain Python needs the import.
    """
    for marker in PACKAGE.rglob("__init__.py"):
        write_if_changed(STAGE / marker, "")
    for types in PACKAGE.rglob("*.pxd"):
        source = types.with_suffix(".py")
        text = source.read_text("utf-8")
        moved = [line.replace(" import", " cimport") for line in re.findall(INLINED_IMPORT, text)]
        write_if_changed(STAGE / types, "\n".join([types.read_text("utf-8"), *moved, ""]))
        write_if_changed(STAGE / source, re.sub(INLINED_IMPORT, "", text))


def write_if_changed(path: Path, text: str) -> None:
    """An untouched file is not compiled again."""
    if not path.exists() or path.read_text("utf-8") != text:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")


class CompileTypedModules(build_ext):
    def finalize_options(self) -> None:
        sources = {RUNTIME: str(Path("build", "_runtime.c"))}
        for types in sorted(set(PACKAGE.rglob("*.pxd")) - INLINED):
            sources[".".join(types.with_suffix("").parts)] = str(STAGE / types.with_suffix(".py"))
        self.distribution.ext_modules = [
            Extension(name, [source], extra_compile_args=C_FLAGS, define_macros=MACROS)
            for name, source in sources.items()
        ]
        self.parallel = self.parallel or os.cpu_count()
        super().finalize_options()

    def get_source_files(self) -> list[str]:
        """A source distribution needs this file too."""
        return [os.path.relpath(__file__)]

    def build_extensions(self) -> None:
        try:
            self.try_compiler()
            self.translate()
            super().build_extensions()
        except (CCompilerError, ExecError, PlatformError) as error:
            print(f"warning: blockelim will run interpreted: {error}", file=sys.stderr)
            for folder in (Path(self.build_lib), PACKAGE if self.editable_mode else None):
                for compiled in folder.rglob("*.so") if folder else []:
                    compiled.unlink()
            self.extensions.clear()

    def try_compiler(self) -> None:
        """Fail before the slow translation, if it is of no use."""
        probe = Path(self.build_temp, "probe.c")
        probe.parent.mkdir(parents=True, exist_ok=True)
        probe.write_text("#include <Python.h>\n")
        self.compiler.compile([str(probe)], output_dir=self.build_temp)

    def translate(self) -> None:
        stage_sources()
        translated = cythonize(
            self.extensions,
            build_dir="build/checked" if CHECKED else "build/c",
            include_path=[str(STAGE)],
            compiler_directives=DIRECTIVES,
            shared_utility_qualified_name=RUNTIME,
            nthreads=self.parallel,
            quiet=True,
        )
        sources = {extension.name: extension.sources for extension in translated}
        for extension in self.extensions:
            extension.sources = sources[extension.name]
