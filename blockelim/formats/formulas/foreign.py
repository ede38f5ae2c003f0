"""Names what the formula reader has met, when it is not a literal."""

import re
import unicodedata

from blockelim.support.errors import quoted

# Each pattern is matched against the line from the offending word on.
FOREIGN_LINES = {
    rb"[xX][ \t]*-?[0-9]+(\s+-?[0-9]+)*\s+0\b": "an `x` line stands between the clauses of CNF",
    rb"[kg]\s+[0-9]": "`k` lines and `g` lines stand between the clauses of a KNF file",
    rb"o[0-9]+\s+[0-9]": "the MCNF format, for several objectives, is not supported",
    rb"[<>]?=": "cardinality constraints (the cnf+ format) are not supported",
    rb"b\s+-?[0-9]": "BNN constraints are not supported",
    rb"d\s+-?[0-9]": "dependency lines (DQDIMACS) and deletions (DRAT) are not supported",
    rb"r\s+[0-9.]": "random quantifiers (SDIMACS) are not supported",
    rb"(w|vp)\s+-?[0-9]": "`w` lines and `vp` lines stand between the clauses of a `p cnf` file",
    rb"a\s+-?[0-9]": "quantifiers go before the clauses, and cubes need the header `p inccnf`",
    rb"e\s+-?[0-9]": "quantifiers go before the clauses, and KNF needs the header `p knf`",
    rb"h\s+-?[0-9]": "a hard clause belongs in a WCNF file, at the start of a clause",
    rb"\{[0-9]+\}": "clause groups (the gcnf format) are not supported",
    rb"\*\s*#variable|min:|~?x[0-9]+\s.*=.*;": "the OPB format is not supported",
    rb"a[ai]g\s+[0-9]": "the AIGER format is not supported; convert it to CNF first",
    rb"\([a-z]|;": "the SMT-LIB format is not supported",
    rb"#QCIR": "the QCIR format is not supported",
    rb"s\s+(UN|SAT|OPT|cnf)|v\s+-?[0-9]|(UN)?SAT": "this is a solver's answer, not a formula",
    rb"blockelim stack": "this is a stack file, not a formula",
    rb"version https://git-lfs": "this is a Git LFS pointer; run `git lfs pull` for the formula",
    rb"<(!DOCTYPE|html|\?xml)": "this is a web page, not a formula",
    rb"[-0-9]*\x1b\[": "the text has a terminal's colour codes; write it without them",
    rb"#|//": "a comment must start with `c`",
    rb"-?[0-9]+[,;]": "literals are separated by blanks",
}


def diagnosis(token: bytes, line: bytes, expected: str = "a literal") -> str:
    found = f"found {quoted(token)} where {expected} should be"
    for pattern, explanation in FOREIGN_LINES.items():
        if re.match(pattern, line):
            return f"{found}: {explanation}"
    for character in token[:40].decode(errors="ignore"):
        if not character.isascii():
            name = unicodedata.name(character, "unnamed")
            return f"{found}: U+{ord(character):04X} ({name}) is not ASCII; write `-` and `0-9`"
    return found
