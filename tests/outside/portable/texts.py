"""Writes texts.json: each text of the suite and some long ones, and whether it is a range. Writes
versions.json in the same way."""

import json
import re
from pathlib import Path

import port

short = {
    case["args"][0]: case["expected"]
    for path in Path("suite").glob("*.json")
    for case in json.loads(path.read_text())["cases"]
    if case["fn"] == "validRange" and not case["options"]
}
for case in json.loads(Path("suite/npm.json").read_text())["cases"]:
    if case["fn"] == "satisfies" and case["args"][1].isascii():
        short[case["args"][1]] = port.validRange(case["args"][1]) is not None

# A grammar knows nothing of the limits on size.
too_large = re.compile(r"\d{16}|.{250}").search
texts = [pair for pair in short.items() if not too_large(pair[0])]
texts += [("^1.2", True), ("latest", False), ("https://example.com/a.tgz", False)]
pieces = [("", "1.2.3 "), ("", "1 - 2||"), ("", " "), ("", "|| "), ("", "~ > = 1.x "),
          ("1.2.3-", "1"), ("1.2.3-", "a1."), ("1+", "0")]
for start, piece in pieces:
    long = start + piece * (65000 // len(piece)) + "1"
    texts += [(long, True), (long + "!", False)]
Path("texts.json").write_text(json.dumps([{"text": text, "valid": valid} for text, valid in texts]))

# semrange also reads a version after `=`, which npm does not.
versions = set(short) | {
    case["args"][0]
    for path in Path("suite").glob("*.json")
    for case in json.loads(path.read_text())["cases"]
    if case["fn"] in ("valid", "compare")
}
Path("versions.json").write_text(json.dumps([
    {"text": text, "valid": "=" not in text and port.valid(text) is not None}
    for text in versions if text.isascii() and not too_large(text)
]))
