"""Times whole processes in turn, so that a busy moment weighs on Horde and its peer alike."""
import os
import shlex
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
HORDE = shlex.split(os.environ["HORDE"]) if "HORDE" in os.environ else [str(HERE.parent / "horde")]


@dataclass
class Timing:
    seconds: float
    megabytes: float
    output: str


def peer(name: str, *arguments: str) -> list[str]:
    return [sys.executable, str(HERE / "peers" / name), *arguments]


def once(command: list[str], **environment: str) -> Timing:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=os.environ | environment) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"failed: {shlex.join(command)}")
    return Timing(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output)


def compare(commands: dict[str, list[str]], rounds: int) -> dict[str, Timing]:
    """Prints each command's median time, its ratio to the last command's, and its largest resident memory."""
    for command in commands.values():
        once(command)  # Builds Horde if need be, and warms the caches.
    samples = [{name: once(command) for name, command in commands.items()} for _ in range(rounds)]
    results = {
        name: Timing(statistics.median(sample[name].seconds for sample in samples),
                     max(sample[name].megabytes for sample in samples), samples[0][name].output)
        for name in commands
    }
    base = list(results.values())[-1].seconds
    print("| Process | Time (s) | Ratio to SciPy | Memory (MB) |\n|---|---|---|---|")
    for name, result in results.items():
        print(f"| {name} | {result.seconds:.2f} | {result.seconds / base:.2f} | {result.megabytes:.0f} |")
    return results


def require_agreement(ours: float, theirs: float) -> None:
    if not abs(ours - theirs) <= 1e-6 * abs(theirs):
        sys.exit(f"Horde gives {ours} where SciPy gives {theirs}")
