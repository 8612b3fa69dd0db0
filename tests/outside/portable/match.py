"""match.py regex|antlr|schema: how many of texts.json the expression, the grammar with the
README's visitor, or the manual's JSON Schema gets wrong."""

import json
import re
import sys
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path


def is_visited(text):
    with redirect_stdout(StringIO()):  # Debian's runtime is newer than its generator, and says so.
        from forms import forms_in

        return forms_in(text) is not None


def schema_check():
    from jsonschema import Draft202012Validator

    schema = json.loads(Path("schema.json").read_text())
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    return lambda text: validator.is_valid({"dependencies": {"left-pad": text}})


cases = json.loads(Path("texts.json").read_text())
accepts = re.compile(Path("range.regex").read_text().rstrip("\n")).search
if sys.argv[1] == "schema":
    accepts = schema_check()
elif sys.argv[1] == "antlr":
    cases = [case for case in cases if len(case["text"]) < 1000]
    accepts = is_visited
wrong = [case["text"][:40] for case in cases if bool(accepts(case["text"])) != case["valid"]]
print(len(wrong), "wrong of", len(cases), wrong)
