"""match.py regex|antlr: how many of texts.json the expression, or the grammar, gets wrong."""

import json
import re
import sys
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path


def parses(text):
    from antlr4 import CommonTokenStream, InputStream
    from NpmRangeLexer import NpmRangeLexer
    from NpmRangeParser import NpmRangeParser

    with redirect_stdout(StringIO()):  # Debian's runtime is newer than its generator, and says so.
        parser = NpmRangeParser(CommonTokenStream(NpmRangeLexer(InputStream(text))))
    parser.removeErrorListeners()
    parser.rangeText()
    return parser.getNumberOfSyntaxErrors() == 0


cases = json.loads(Path("texts.json").read_text())
accepts = re.compile(Path("range.regex").read_text().rstrip("\n")).search
if sys.argv[1] == "antlr":
    cases, accepts = [case for case in cases if len(case["text"]) < 1000], parses
wrong = [case["text"][:40] for case in cases if bool(accepts(case["text"])) != case["valid"]]
print(len(wrong), "wrong of", len(cases), wrong)
