"""The build step that compiles each module with a `.pxd` file: all of them, or none.

A compiled module reaches the others through C, so a mixture cannot run. With no working
C compiler the package is installed as plain Python.
"""

import gc
import os
import subprocess
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import CCompilerError, ExecError, LinkError, PlatformError

sys.path.append(str(Path(__file__).parents[1]))  # setuptools loads this file by its path

from building.cold_code import with_cold_code_marked, without_tracebacks
from building.importing import why_not_importable
from building.staging import INLINED, PACKAGE, STAGE, stage_sources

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
    "emit_code_comments": False,
}
# With -O2 the printer's loop is not inlined. Debug information only makes the build slower.
C_FLAGS, RUNTIME_FLAGS = ["-O3", "-g0"], ["-O1", "-g0"]
# Cython's shortcuts around the interpreter are long, and no hot loop needs them.
SHORTCUTS = "VECTORCALL VECTORCALL_TPNEW UNPACK_METHODS USE_PYLONG_INTERNALS FAST_THREAD_STATE"
MACROS = [(f"CYTHON_{name}", "0") for name in (*SHORTCUTS.split(), "COMPRESS_STRINGS")]
# Cython's packages share the types of functions and generators, through a module that is named
# after its version alone. Ours are built otherwise, so they get a module of their own.
MACROS += [("__PYX_MONITORING_ABI_SUFFIX", '"_blockelim"')]
MACROS += [] if CHECKED else [("CYTHON_WITHOUT_ASSERTIONS", "1")]


def flags_for(name: str) -> list[str]:
    return RUNTIME_FLAGS if name == RUNTIME else C_FLAGS


class CompileTypedModules(build_ext):
    def finalize_options(self) -> None:
        sources = {RUNTIME: str(Path("build", "_runtime.c"))}
        for types in sorted(set(PACKAGE.rglob("*.pxd")) - INLINED):
            sources[".".join(types.with_suffix("").parts)] = str(STAGE / types.with_suffix(".py"))
        self.distribution.ext_modules = [
            Extension(name, [source], extra_compile_args=flags_for(name), define_macros=MACROS)
            for name, source in sources.items()
        ]
        self.parallel = self.parallel or os.cpu_count()
        super().finalize_options()

    def get_source_files(self) -> list[str]:
        """A source distribution needs these files too."""
        return [os.path.relpath(path) for path in sorted(Path(__file__).parent.glob("*.py"))]

    def run(self) -> None:
        """The linker lets a missing symbol pass, which would only show in the user's run."""
        super().run()
        if not self.inplace:
            self.run_command("build_py")
        names = [extension.name for extension in self.extensions]
        if cause := why_not_importable(names, Path("." if self.inplace else self.build_lib)):
            raise LinkError(f"a compiled module does not import:\n{cause}")

    def build_extensions(self) -> None:
        try:
            self.try_compiler()
            self.translate()
            self.precompile_header()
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
        gc.set_threshold(100_000)  # Cython would spend a quarter of its time on looking for cycles
        translated = cythonize(
            self.extensions,
            build_dir="build/checked" if CHECKED else "build/c",
            include_path=[str(STAGE)],
            compiler_directives=DIRECTIVES,
            shared_utility_qualified_name=RUNTIME,
            nthreads=self.parallel,
            quiet=True,
        )
        sources = {extension.name: Path(extension.sources[0]) for extension in translated}
        for extension in self.extensions:
            source = sources[extension.name]
            extension.sources = [str(source if extension.name == RUNTIME else trimmed(source))]

    def precompile_header(self) -> None:
        """Python.h is a tenth of each module's time. With this, ccache would keep nothing."""
        command = getattr(self.compiler, "compiler_so", None)  # only on Unix
        if not command or "ccache" in " ".join(command):
            return
        header = Path(self.build_temp, "common.h")
        header.write_text("#define PY_SSIZE_T_CLEAN\n#include <Python.h>\n")
        folders = [f"-I{folder}" for folder in self.compiler.include_dirs]
        if subprocess.call([*command, *folders, *C_FLAGS, str(header), "-o", f"{header}.gch"]):
            return  # not every compiler can
        for extension in self.extensions:
            if extension.name != RUNTIME:
                extension.extra_compile_args = [*C_FLAGS, "-include", str(header)]


def trimmed(source: Path) -> Path:
    """A copy of a C file that is quicker to compile."""
    copy = source.with_suffix(".trimmed.c")
    if not copy.exists() or copy.stat().st_mtime < source.stat().st_mtime:
        text = source.read_text("utf-8")
        copy.write_text(
            with_cold_code_marked(text if CHECKED else without_tracebacks(text)), "utf-8"
        )
    return copy
