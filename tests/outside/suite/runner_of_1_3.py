import argparse
import json
import sys
from pathlib import Path

import port

parser = argparse.ArgumentParser()
parser.add_argument("folders", nargs="*", default=["suite"])
parser.add_argument("--level", choices=["bnf", "npm"], default="npm")
flags = parser.parse_args()

passed = failed = skipped = 0
for path in sorted(path for folder in flags.folders for path in Path(folder).iterdir()):
    for case in json.loads(path.read_text())["cases"]:
        name, args, options = case["fn"], case["args"], case["options"]
        if not hasattr(port, name) or (flags.level == "bnf" and case["level"] != "bnf"):
            skipped += 1
            continue
        try:
            got = getattr(port, name)(*args, **options)
            if name == "validRange":
                got = got is not None
        except NotImplementedError:
            skipped += 1
            continue
        except Exception as error:
            got = error
        if got == case["expected"]:
            passed += 1
        else:
            failed += 1
            print(f"{name} {args} {options} gave {got!r}, not {case['expected']!r}.")
            print(" ", case["shows"])
print(f"{passed} passed, {failed} failed, {skipped} skipped")
sys.exit(failed > 0 or passed == 0)
