"""`horde report` as a whole process on every built-in model in each form, beside `horde analyze` in the same run."""
import json
import statistics
import tempfile

from processes import HORDE, once

ROUNDS = 3
FORMS = ["html", "md", "tex"]

print("| Model | HTML (s) | Markdown (s) | LaTeX (s) | HTML over `analyze` |\n|---|---|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    for model in json.loads(once(HORDE + ["models", "--format", "json"]).output)["models"]:
        name = model["name"]
        commands = [HORDE + ["report", name, "-o", f"{folder}/{name}.{form}"] for form in FORMS]
        commands.append(HORDE + ["analyze", name])
        rounds = [[once(command).seconds for command in commands] for _ in range(ROUNDS)]
        *ours, base = map(statistics.median, zip(*rounds))
        print(f"| `{name}` | " + " | ".join(f"{seconds:.1f}" for seconds in ours) + f" | {ours[0] / base:.1f} |", flush=True)
