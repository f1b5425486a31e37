"""`horde analyze` as a whole process on every built-in model, and against a SymPy script on some of them."""
import json
import statistics
import sys

from processes import HORDE, once, peer

ROUNDS = 3
WITH_PEER = ["szr", "cure", "seir", "lotka-volterra"]

print("| Model | Horde (s) | Memory (MB) | SymPy (s) | Ratio to SymPy |\n|---|---|---|---|---|")
for model in json.loads(once(HORDE + ["models", "--format", "json"]).output)["models"]:
    name = model["name"]
    commands = [HORDE + ["analyze", name]] + ([peer("equilibria.py", name)] if name in WITH_PEER else [])
    found = len(json.loads(once(commands[0] + ["--format", "json"]).output)["equilibria"])
    ours, *theirs = zip(*([once(command) for command in commands] for _ in range(ROUNDS)))
    seconds = statistics.median(run.seconds for run in ours)
    beside = "|"
    if theirs:
        if int(theirs[0][0].output.split()[-1]) != found:
            sys.exit(f"{name}: Horde finds {found} equilibria, and SymPy another number")
        base = statistics.median(run.seconds for run in theirs[0])
        beside = f"{base:.2f} | {seconds / base:.2f}"
    print(f"| `{name}` | {seconds:.2f} | {max(run.megabytes for run in ours):.0f} | {beside} |", flush=True)
