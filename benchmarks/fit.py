"""`horde fit` as a whole process, beside one local least-squares fit in SciPy, which gives no intervals.

    python3 benchmarks/fit.py [FLU.csv]

FLU.csv is the boarding school's influenza of 1978 (date, in_bed). Without it, synthetic data of that shape are used.
"""
import json
import sys
import tempfile
from pathlib import Path

from processes import HERE, HORDE, compare, peer, require_agreement

SYNTHETIC = [4, 9, 41, 97, 215, 301, 262, 221, 143, 108, 61, 50, 26, 22]

with tempfile.TemporaryDirectory() as folder:
    data = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(folder) / "synthetic.csv"
    if len(sys.argv) == 1:
        data.write_text("date,in_bed\n" + "".join(
            f"1978-{(21 + day) // 31 + 1:02}-{(21 + day) % 31 + 1:02},{count}\n" for day, count in enumerate(SYNTHETIC)))
    ours = HORDE + ["fit", str(HERE / "models" / "school.horde"), str(data), "--observe", "in_bed=I",
                    "--estimate", "beta,gamma", "--origin", "1978-01-21", "--format", "json"]
    results = compare({"Horde": ours, "SciPy": peer("school.py", str(data))}, 5)
    require_agreement(json.loads(results["Horde"].output)["sse"], float(results["SciPy"].output))
