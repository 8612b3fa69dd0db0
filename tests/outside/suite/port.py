"""A port for the runners in Python: each function asks semrange."""

import json
from subprocess import PIPE, Popen

batch = Popen(["semrange", "batch"], stdin=PIPE, stdout=PIPE, text=True)


def __getattr__(name):
    def call(*args, **options):
        request = json.dumps({"fn": name, "args": args, "options": options})
        print(request, file=batch.stdin, flush=True)
        return json.loads(batch.stdout.readline())["result"]

    return call
