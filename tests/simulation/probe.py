import json
import subprocess
from pathlib import Path


def in_typescript(job, inputs):
    given = json.dumps({"job": job, "inputs": inputs}).encode()
    script = Path(__file__).with_suffix(".ts")
    run = subprocess.run(["node", script], input=given, capture_output=True)
    assert run.returncode == 0, run.stderr.decode()
    return json.loads(run.stdout)
