"""Time and memory of an outbreak along a line of patches, at 1,000 and 10,000 states, mild and stiff."""
import json
import statistics
import sys
import tempfile
from pathlib import Path

from processes import HORDE, once

ROUNDS = int(sys.argv[1]) if len(sys.argv) > 1 else 3
MODEL = """
group patch = 1 to {patches}
S[patch] -> I[patch] : beta S[patch] I[patch]/1000
I[patch] -> R[patch] : gamma I[patch]
I[patch] -> I[patch + 1] : m I[patch]
I[patch] -> I[patch - 1] : m I[patch]
S[patch](0) = 1000 - I[patch](0); {seeds}; R[patch](0) = 0
beta = 0.3; gamma = 0.1; m = 0.5
infected I
time 0 to 200
"""
ONE_PATCH = "I[patch](0) = 0; I[1](0) = 10"
ALL_PATCHES = "I[patch](0) = 1 + cos(patch/100)/2"
RUN = ["run", "--at", "200"]
STIFF = RUN + ["--set", "m=100000"]
TASKS = {
    "run, from all patches": (ALL_PATCHES, RUN),
    "run, from one patch": (ONE_PATCH, RUN),
    "stiff, from all patches": (ALL_PATCHES, STIFF),
    "stiff, from one patch, --atol 1e-9": (ONE_PATCH, STIFF + ["--atol", "1e-9"]),
    "R0": (ONE_PATCH, ["analyze"]),
    "stiff, from one patch": (ONE_PATCH, STIFF),
}


def check(result: dict, patches: int) -> None:
    """Nobody enters or leaves, and movement between equal patches leaves R0 at beta/gamma."""
    if "r0" in result:
        found, expected = result["r0"]["value"], 3
    else:
        found, expected = sum(result["series"][name][-1] for name in "SIR"), 1000 * patches
    if not abs(found - expected) <= 1e-8 * expected:
        sys.exit(f"Horde gives {found}, not {expected}")


print("| Task | States | Flows | Time (s) | Memory (MB) | Time, as a ratio to the smaller |\n|---|---|---|---|---|---|")
with tempfile.TemporaryDirectory() as folder:
    once(HORDE + ["--version"])  # Builds Horde if need be.
    for task, (seeds, (command, *options)) in TASKS.items():
        times = []
        for patches in (334, 3334):
            model = Path(folder, "line.horde")
            model.write_text(MODEL.format(patches=patches, seeds=seeds), encoding="utf-8")
            samples = [once(HORDE + [command, str(model), *options, "--format", "json"]) for _ in range(ROUNDS)]
            check(json.loads(samples[0].output), patches)
            times.append(statistics.median(sample.seconds for sample in samples))
            print(f"| {task} | {3 * patches:,} | {4 * patches - 2:,} | {times[-1]:.2f} "
                  f"| {max(sample.megabytes for sample in samples):.0f} | {times[-1] / times[0]:.1f} |", flush=True)
