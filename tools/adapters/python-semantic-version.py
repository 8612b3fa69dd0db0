"""Speaks semrange's batch protocol for Python's semantic_version:

    apt-get install python3-semantic-version
    semrange conform --against 'python3 python-semantic-version.py'
"""

import json
import sys
from typing import Any

from semantic_version import NpmSpec, Version


def reply(request: dict[str, Any]) -> dict[str, object]:
    function, args = request["fn"], request["args"]
    if any(request.get("options", {}).values()):
        return {"unsupported": True}
    if function == "validRange":
        return {"result": str(NpmSpec(args[0]))}
    if function == "satisfies":
        try:
            return {"result": NpmSpec(args[1]).match(Version(args[0]))}
        except ValueError:  # npm's answer for what it cannot read.
            return {"result": False}
    return {"unsupported": True}


for line in sys.stdin:
    try:
        print(json.dumps(reply(json.loads(line))))
    except Exception as error:  # Any failure is this request's answer.
        print(json.dumps({"error": str(error)}))
