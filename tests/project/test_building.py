"""What the build does to the sources on their way to the C compiler."""

from pathlib import Path

from building.cold_code import with_cold_code_marked, without_tracebacks
from building.importing import why_not_importable
from building.staging import STAGE, stage_sources


def test_constants_become_numbers_and_lines_keep_their_place(in_empty_folder):
    Path("blockelim").mkdir()
    Path("blockelim/shared.py").write_text("NONE, WORD = -1, 64\nNAME = 'a'\n")
    Path("blockelim/user.pxd").write_text("cdef int NONE, WORD\ncdef unsigned long long ALL\n")
    imports = "from blockelim.shared import (\n    NAME,\n    NONE,\n    WORD,\n)\n"
    inlined = "from blockelim.support.literals import (\n    positive,\n)\n"
    Path("blockelim/user.py").write_text(imports + inlined + "ALL, KEPT = 2**WORD - 1, 3\nend = 1")
    stage_sources()
    lines = (STAGE / "blockelim/user.py").read_text().split("\n")
    assert lines == ["from blockelim.shared import NAME", *[""] * 7, "KEPT = 3", "end = 1"]
    declared = (STAGE / "blockelim/user.pxd").read_text()
    assert 'NONE "((int)-1LL)"' in declared and f"){2**64 - 1}ULL" in declared
    assert "literals cimport positive" in declared and "cdef int" not in declared


def test_only_cold_functions_are_marked():
    loop, trace = "  for (;;) {\n  }\n", '  __Pyx_AddTraceback("f", 0, 1, 2);\n'
    hot = {"__pyx_f_scan": trace, "__pyx_pf_run": loop, "__Pyx_INC_MEMVIEW": ""}
    cold = {"__pyx_pf_T___init__": loop, "__pyx_pf_size": "", "__pyx_pw_run": loop}
    for name, body in (hot | cold).items():
        text = f"static int {name}(int a);\nstatic int {name}(int a,\nint b) {{\n{body}}}\n"
        marked = with_cold_code_marked(without_tracebacks(text))
        assert marked.count("\nCOLD_CODE static") == (name in cold) and "Traceback" not in marked


def test_a_module_that_does_not_import_is_found_but_a_dependency_may_be_missing(tmp_path):
    Path("built").mkdir()
    Path("built/needy.py").write_text("import a_dependency")
    Path("built/orphan.py").write_text("import built.gone")
    Path("built/broken.so").write_text("no library")
    assert why_not_importable(["built.needy"], tmp_path) is None
    assert "built.gone" in why_not_importable(["built.needy", "built.orphan"], tmp_path)
    assert "broken.so" in why_not_importable(["built.broken"], tmp_path)
