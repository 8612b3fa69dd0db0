import json
import sys
from pathlib import Path

import port

failed = 0
for path in sorted(Path("suite").glob("*.json")):
    for case in json.loads(path.read_text())["cases"]:
        got = getattr(port, case["fn"])(*case["args"], **case["options"])
        if (got is not None if case["fn"] == "validRange" else got) != case["expected"]:
            failed += 1
            print(path.stem, case["fn"], case["args"], "gave", got, "-", case["shows"])
print(failed, "failed")
sys.exit(failed > 0)
