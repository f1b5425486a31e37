"""Times a server of its own under load, and watches its memory over many edits. Usage: serve.py [EDITS]"""
import http.client
import json
import os
import re
import statistics
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from processes import HORDE

CLIENTS = 30
DRAGS = 50
ENDLESS = "x' = 1000 y; y' = -1000 x; x(0) = 1; y(0) = 0; time 0 to 1e9"


class Client:
    def __init__(self, port: int):
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=90)

    def ask(self, route: str, **body) -> tuple[int, bytes]:
        self.connection.request("POST" if body else "GET", "/api/" + route, json.dumps(body).encode() if body else None,
                                {"Content-Type": "application/json"})
        reply = self.connection.getresponse()
        return reply.status, reply.read()

    def milliseconds(self, route: str, **body) -> float:
        start = time.perf_counter()
        status, reply = self.ask(route, **body)
        if status != 200:
            sys.exit(f"{route} gave {status}: {reply.decode()}")
        return 1000 * (time.perf_counter() - start)


def drag(port: int, model: str) -> list[float]:
    client = Client(port)
    return [client.milliseconds("run", model=model, args=["--curve", "--set", f"β={0.2 + i / 100}"])
            for i in range(DRAGS)]


def crowd(port: int, model: str) -> list[float]:
    with ThreadPoolExecutor(CLIENTS) as pool:
        return [each for times in pool.map(lambda _: drag(port, model), range(CLIENTS)) for each in times]


def beside_endless(port: int, model: str) -> list[float]:
    done = threading.Event()

    def pester() -> None:
        while not done.is_set():
            Client(port).ask("run", model=ENDLESS)

    pest = threading.Thread(target=pester)
    pest.start()
    try:
        return crowd(port, model)
    finally:
        done.set()
        pest.join()


def latency(port: int, model: str) -> None:
    client = Client(port)
    cases = {
        "No computation": [client.milliseconds("start") for _ in range(200)],
        "run, one client": drag(port, model),
        f"run, {CLIENTS} clients": crowd(port, model),
        "The same, beside a model that never ends": beside_endless(port, model),
    }
    base = statistics.median(cases["No computation"])
    print("| Request | Median (ms) | 95th percentile (ms) | Ratio to the first |\n|---|---|---|---|")
    for name, times in cases.items():
        median = statistics.median(times)
        print(f"| {name} | {median:.1f} | {statistics.quantiles(times, n=20)[-1]:.1f} | {median / base:.1f} |")


def memory(port: int, pid: int, model: str, edits: int) -> None:
    def jcmd(command: str) -> str:
        return subprocess.run(["jcmd", str(pid), command], capture_output=True, text=True, check=True).stdout

    print("\n| Edits | Live heap (MB) | Loaded classes |\n|---|---|---|")
    for first in range(0, edits, 1000):
        client = Client(port)
        for edit in range(first, first + 1000):
            client.milliseconds("run", model=f"{model}\nR -> S : {edit + 1}e-6 R")
        heap = int(jcmd("GC.class_histogram").split()[-1])  # It collects the garbage first.
        classes = re.search(r"Total = \d+\s+(\d+)", jcmd("VM.classloader_stats"))[1]
        print(f"| {first + 1000} | {heap / 1e6:.1f} | {classes} |", flush=True)


def main() -> None:
    # jcmd finds a process by its performance data, which the launcher turns off.
    environment = os.environ | {"HORDE_OPTS": os.environ.get("HORDE_OPTS", "") + " -XX:+UsePerfData"}
    with subprocess.Popen([*HORDE, "serve", "sir", "--port", "0", "--no-open"], stdout=subprocess.PIPE, text=True,
                          env=environment) as server:
        try:
            port = int(re.search(r":(\d+)/", server.stdout.readline())[1])
            model = json.loads(Client(port).ask("start")[1])["text"]
            time.sleep(5)  # The server's own warm-up.
            latency(port, model)
            memory(port, server.pid, model, int(sys.argv[1]) if len(sys.argv) > 1 else 10_000)
        finally:
            server.terminate()


if __name__ == "__main__":
    main()
