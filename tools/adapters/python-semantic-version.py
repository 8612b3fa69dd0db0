"""Speaks semrange's batch protocol for Python's semantic_version:

    apt-get install python3-semantic-version
    semrange conform --against 'python3 python-semantic-version.py'
"""

import json
import sys
from typing import Any, Callable

from semantic_version import NpmSpec, Version, compare, validate


def matches(version: str, spec: str) -> bool:
    return valid_range(spec) is not None and validate(version) and Version(version) in NpmSpec(spec)


def valid_range(spec: str) -> str | None:
    try:
        return str(NpmSpec(spec))
    except ValueError:  # npm's answer is null.
        return None


def max_satisfying(versions: list[str], spec: str) -> str | None:
    return max((one for one in versions if matches(one, spec)), key=Version, default=None)


def order(a: str, b: str) -> int:
    result: int = compare(a.split("+")[0], b.split("+")[0])  # It has no answer if builds differ.
    return result


FUNCTIONS: dict[str, Callable[..., object]] = {
    "valid": lambda text: str(Version(text).truncate("prerelease")) if validate(text) else None,
    "compare": order,
    "validRange": valid_range,
    "satisfies": matches,
    "maxSatisfying": max_satisfying,
}


def reply(request: dict[str, Any]) -> dict[str, object]:
    if request["fn"] not in FUNCTIONS or any(request.get("options", {}).values()):
        return {"unsupported": True}
    return {"result": FUNCTIONS[request["fn"]](*request["args"])}


for line in sys.stdin:
    try:
        print(json.dumps(reply(json.loads(line))))
    except Exception as error:  # Any failure is this request's answer.
        print(json.dumps({"error": str(error)}))
