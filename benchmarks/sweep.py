"""Sweeps beside Boost.odeint, Hipparchus, deSolve, SciPy and CVODE.

Each solver is a process that stays warm. To a line "N TOLERANCE THREADS" it answers with a line that holds the seconds
that an N×N grid took, then the results.
"""
import argparse
import math
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from processes import HERE, HORDE, once, peer

BUILT = HERE.parent / "target" / "benchmarks"
LIBRARIES = HERE.parent / "target" / "horde" / "lib"
HIPPARCHUS = "4.0.3"
TOLERANCE = 1e-8
ERROR_GRID = 40


@dataclass
class Problem:
    model: str
    ranges: tuple[str, str]
    grid: int

    def file(self) -> str:
        return str(HERE / "models" / f"{self.model}.horde")

    def arguments(self) -> list[str]:
        return [self.model, *(end for each in self.ranges for end in each.split("=")[1].split(":"))]


SZR = Problem("szr", ("beta=0.002:0.02", "alpha=0.001:0.01"), 400)
STAGES = Problem("stages", ("beta=0.3:1", "gamma=1:2"), 100)
CAUTION = Problem("caution", ("beta=0.3:1", "k=0:0.02"), 200)
ROBERTSON = Problem("robertson", ("a=0.02:0.08", "b=1e7:5e7"), 20)


class Solver:
    def __init__(self, process: subprocess.Popen) -> None:
        self.process = process

    def run(self, grid: int, tolerance: float, threads: int = 1) -> tuple[float, list[float]]:
        print(grid, tolerance, threads, file=self.process.stdin, flush=True)
        answer = [float(word) for word in self.process.stdout.readline().split()]
        if len(answer) != grid * grid + 1:
            sys.exit(f"failed: {self.process.args}")
        return grid * grid / answer[0], answer[1:]

    def error(self, tolerance: float, reference: list[float]) -> float:
        """The root mean square; NaN, which passes no comparison, if a run fails."""
        grid = math.isqrt(len(reference))
        return math.dist(self.run(grid, tolerance)[1], reference) / grid

    def tolerance_for(self, error: float, reference: list[float]) -> float:
        """Bisects for the loosest tolerance that is at least as accurate."""
        tight, loose = 1e-10, 1e-4
        for _ in range(7):
            middle = float(f"{math.sqrt(tight * loose):.2g}")
            tight, loose = (middle, loose) if self.error(middle, reference) <= error else (tight, middle)
        return tight


@contextmanager
def started(command: list[str]) -> Iterator[Solver]:
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        yield Solver(process)


def compiled(source: str, target: str, *flags: str) -> str:
    path, code = BUILT / target, HERE / "peers" / source
    if not path.exists() or path.stat().st_mtime < max(code.stat().st_mtime, code.with_name("sweep.hpp").stat().st_mtime):
        compiler = ["cc"] if code.suffix == ".c" else ["c++", "-std=c++17"]
        subprocess.run([*compiler, "-O3", "-march=native", "-DNDEBUG", code, "-o", path, *flags], check=True)
    return str(path)


def odeint(problem: Problem, *mode: str) -> list[str]:
    return [compiled("odeint.cpp", "odeint"), *problem.arguments(), *mode]


def java(source: Path, *arguments: str, jars: str = "") -> list[str]:
    return ["java", "-XX:+UseSerialGC", "-cp", f"{LIBRARIES}/*:{jars}", str(source), *arguments]


def hipparchus() -> list[str]:
    jar = BUILT / f"hipparchus-ode-{HIPPARCHUS}.jar"
    cached = Path.home() / ".m2/repository/org/hipparchus/hipparchus-ode" / HIPPARCHUS / jar.name
    if not cached.exists() and not jar.exists():
        subprocess.run(["mvn", "-q", "-N", "dependency:copy", f"-Dartifact=org.hipparchus:hipparchus-ode:{HIPPARCHUS}",
                        f"-DoutputDirectory={BUILT}"], check=True)
    return java(HERE / "peers" / "HipparchusGrid.java", jars=str(cached if cached.exists() else jar))


def horde(problem: Problem) -> list[str]:
    return java(HERE / "WarmSweep.java", problem.file(), *problem.ranges)


def reference_from(command: list[str], grid: int = ERROR_GRID) -> list[float]:
    with started(command) as solver:
        return solver.run(grid, 1e-14)[1]


def warm(problem: Problem, peers: dict[str, tuple[list[str], int]], exact: list[str], rounds: int) -> None:
    """Times the solvers in turn. Ratios are to the first peer; each has a command and the size of its grid."""
    reference = reference_from(exact, min(ERROR_GRID, problem.grid))
    with ExitStack() as stack:
        rows = [(name, stack.enter_context(started(command)), grid, TOLERANCE, 1) for name, (command, grid) in peers.items()]
        ours = stack.enter_context(started(horde(problem)))
        equal = ours.tolerance_for(rows[0][1].error(TOLERANCE, reference), reference)
        rows += [("Horde", ours, problem.grid, TOLERANCE, 1), ("Horde, equal error", ours, problem.grid, equal, 1),
                 ("Horde, equal error, 2 threads", ours, problem.grid, equal, 2)]
        for _, _, *request in 2 * rows[-3:]:
            results = ours.run(*request)[1]
            mean = sum(results) / len(results)
            if math.isnan(mean) or (problem is SZR and abs(mean - 222.126150) > 1e-4):
                sys.exit(f"Horde's mean is wrong: {mean}")
        speeds = [max(each) for each in zip(*([solver.run(*request)[0] for _, solver, *request in rows] for _ in range(rounds)))]
        print("| Solver | Tolerance | Error | Runs/s | Ratio |\n|---|---|---|---|---|")
        for (name, solver, _, tolerance, _), speed in zip(rows, speeds):
            print(f"| {name} | {tolerance:.2g} | {solver.error(tolerance, reference):.1e} | {speed:,.0f} | {speed / speeds[0]:.2f} |")


def beside_boost(problem: Problem, rounds: int, others: dict[str, tuple[list[str], int]]) -> None:
    warm(problem, {"Boost.odeint": (odeint(problem), problem.grid // 2), **others}, odeint(problem, "reference"), rounds)


def basic(rounds: int) -> None:
    library = compiled("desolve.c", "desolve.so", "-shared", "-fPIC")
    beside_boost(SZR, rounds, {"Hipparchus": (hipparchus(), 100),
                               "deSolve, C model": (["Rscript", str(HERE / "peers" / "desolve.R"), library], 40),
                               "SciPy odeint": (peer("szr_grid.py"), 25)})


def stiff(rounds: int) -> None:
    cvode = [compiled("cvode.cpp", "cvode", "-lsundials_cvode", "-lsundials_nvecserial"), *ROBERTSON.arguments()]
    warm(ROBERTSON, {"CVODE": (cvode, ROBERTSON.grid)}, cvode, rounds)


def sweep_command(counts: tuple[int, int], tolerance: float, *options: str) -> list[str]:
    varied = [f"--vary={each}:{count}" for each, count in zip(SZR.ranges, counts)]
    return [*HORDE, "sweep", SZR.file(), *varied, f"--rtol={tolerance}", f"--atol={tolerance}", *options]


def require_rows(file: Path, rows: int) -> None:
    with file.open("rb") as table:
        found = sum(block.count(b"\n") for block in iter(lambda: table.read(1 << 20), b"")) - 1
    file.unlink()
    if found != rows:
        sys.exit(f"{file} has {found} rows, not {rows}")


def whole_process(rounds: int) -> None:
    reference, file = reference_from(odeint(SZR, "reference")), BUILT / "million.csv"
    with started(odeint(SZR)) as boost, started(horde(SZR)) as ours:
        equal = ours.tolerance_for(boost.error(TOLERANCE, reference), reference)
    commands = {"Boost.odeint, 1e-08": odeint(SZR, str(file))}
    for tolerance in TOLERANCE, equal:
        commands[f"Horde, {tolerance:.2g}"] = sweep_command((1000, 1000), tolerance, "--threads=1", "-o", str(file))
    seconds = dict.fromkeys(commands, math.inf)
    for name in list(commands) * max(1, rounds // 3):
        seconds[name] = min(seconds[name], once(commands[name]).seconds)
        require_rows(file, 1_000_000)
    print("| Process and tolerance | Time (s) | Times as fast |\n|---|---|---|")
    for name, time in seconds.items():
        print(f"| {name} | {time:.2f} | {next(iter(seconds.values())) / time:.2f} |")


def ten_million(_: int) -> None:
    file = BUILT / "ten-million.csv"
    timing = once(sweep_command((4000, 2500), TOLERANCE, "-o", str(file)), HORDE_OPTS="-Xmx256m")
    size = file.stat().st_size / 2**20
    require_rows(file, 10_000_000)
    print(f"Ten million rows ({size:.0f} MB) took {timing.seconds:.1f} s and {timing.megabytes:.0f} MB of resident memory.")


PARTS = {"basic": basic, "process": whole_process, "stream": ten_million,
         "states": lambda rounds: beside_boost(STAGES, rounds, {}),
         "exp": lambda rounds: beside_boost(CAUTION, rounds, {}), "stiff": stiff}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; all by default")
    parser.add_argument("--rounds", type=int, default=3, help="how many timings to take the best of")
    options = parser.parse_args()
    if not set(options.parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    once([str(HERE.parent / "horde"), "--version"])  # Builds Horde if need be.
    BUILT.mkdir(parents=True, exist_ok=True)
    for part in options.parts or PARTS:
        print(f"\n{part}\n")
        PARTS[part](options.rounds)
        sys.stdout.flush()
