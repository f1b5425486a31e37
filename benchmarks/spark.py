"""What Spark costs: the same sweeps on two threads, and on a master and two workers of one core each, on loopback.

Build first with `mvn -Pspark -DskipTests package`.
"""
import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

from processes import HERE, HORDE, once

BIN = HERE.parent / "spark/target/horde-spark/bin"
SIDES = (10, 2000)
LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "HORDE_OPTS": "-Xmx512m -Dspark.executor.memory=512m"}


def start(stack: ExitStack, log: Path, ready: str, role: str, *arguments: str) -> None:
    process = stack.enter_context(subprocess.Popen(
        [BIN / "spark", role, "--host", "127.0.0.1", "--webui-port", "0", *arguments],
        stderr=stack.enter_context(log.open("w")), env=os.environ | LOOPBACK))
    stack.callback(process.terminate)
    while ready not in log.read_text():
        if process.poll() is not None:
            sys.exit(log.read_text())
        time.sleep(0.1)


def start_cluster(stack: ExitStack, folder: Path) -> str:
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    url = f"spark://127.0.0.1:{port}"
    start(stack, folder / "master.log", "New state: ALIVE", "master", "--port", str(port))
    for name in "ab":
        start(stack, folder / f"{name}.log", "Successfully registered",
              "worker", "--cores", "1", "--memory", "512m", "--work-dir", str(folder / name), url)
    return url


def main() -> None:
    once([*HORDE, "--version"])
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        url = start_cluster(stack, folder)
        print("| Runs | Two threads (s) | Two workers (s) | Overhead (s) |\n|---|---|---|---|")
        for side in SIDES:
            sweep = ["sweep", "szr", "--vary", f"beta=0.002:0.02:{side}", "--vary", f"alpha=0.001:0.01:{side // 4}"]
            table, parts = folder / f"{side}.csv", folder / str(side)
            local = once([*HORDE, *sweep, "--threads", "2", "-o", str(table)]).seconds
            spark = once([str(BIN / "horde"), *sweep, "--spark", url, "-o", f"{parts}/"], **LOOPBACK).seconds
            rows = b"".join(part.read_bytes().partition(b"\n")[2] for part in sorted(parts.glob("part-*.csv")))
            if rows != table.read_bytes().partition(b"\n")[2]:
                sys.exit("the rows differ")
            print(f"| {side * (side // 4):,} | {local:.1f} | {spark:.1f} | {spark - local:.1f} |", flush=True)


if __name__ == "__main__":
    main()
