"""A port for the runners in Python: each function asks semrange. FAULT names a planted fault."""

import json
import os
from subprocess import PIPE, Popen

batch = Popen(["semrange", "batch"], stdin=PIPE, stdout=PIPE, text=True)
fault = os.environ.get("FAULT")


def __getattr__(name):
    if fault == "lacks-all" or (fault == "lacks-valid" and name == "valid"):
        raise AttributeError(name)

    def call(*args, **options):
        request = json.dumps({"fn": name, "args": args, "options": options})
        if fault == "lacks-loose" and "loose" in options:
            raise NotImplementedError
        if fault == "throws" and "latest" in request:
            raise ValueError("planted")
        if fault == "tilde":
            request = request.replace("~", "^")
        if fault == "bnf-only":
            request = request.replace("~>", "?")
        print(request, file=batch.stdin, flush=True)
        return json.loads(batch.stdout.readline())["result"]

    return call
