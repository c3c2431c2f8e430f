"""Writes what tokenize makes of each valid file of the standard library, for PythonIT.

The first line says whether f-strings have parts, as they do from Python 3.12. Each other line is a
file: its path, its encoding and its tokens, parted by tabs.
"""
import ast
import io
import keyword
import pathlib
import sys
import sysconfig
import tokenize
import warnings

UNSEEN = {"ENCODING", "COMMENT", "NL", "FSTRING_MIDDLE"}


def describe(token):
    kind = tokenize.tok_name[token.type].replace("TSTRING", "FSTRING")
    line, column = token.start
    if kind in UNSEEN:
        return None
    # The versions disagree on where the tokens without text stand.
    if kind in ("INDENT", "DEDENT", "ENDMARKER"):
        return kind
    if kind == "NEWLINE":
        return f"{kind} {line}"
    if kind == "NAME" and keyword.iskeyword(token.string):
        kind = "KEYWORD"
    if kind == "OP":
        kind = "OPEN" if token.string in "([{" else "CLOSE" if token.string in ")]}" else "OPERATOR"
    return f"{kind} {line}:{column + 1} {len(token.string)}"


warnings.simplefilter("ignore")
with open(sys.argv[1], "w", encoding="utf-8") as out:
    print(sys.version_info >= (3, 12), file=out)
    for path in sorted(pathlib.Path(sysconfig.get_path("stdlib")).rglob("*.py")):
        if "site-packages" in path.parts:
            continue
        source = path.read_bytes()
        try:
            ast.parse(source)
        except (SyntaxError, ValueError):
            continue  # Python's own tests hold files that are wrong on purpose.
        tokens = list(tokenize.tokenize(io.BytesIO(source).readline))
        # Before 3.12, tokenize fails on a few names that the language allows.
        if all(token.type != tokenize.ERRORTOKEN for token in tokens):
            print(path, tokens[0].string, *filter(None, map(describe, tokens)), sep="\t", file=out)
