"""`horde run szr` as a whole process, against a SciPy script that solves the same model."""
import json

from processes import HORDE, compare, once, peer, require_agreement

results = compare({"`horde run szr`": HORDE + ["run", "szr"], "SciPy": peer("szr.py")}, rounds=15)
ours = json.loads(once(HORDE + ["run", "szr", "--at", "5", "--format", "json"]).output)
require_agreement(ours["series"]["Z"][0], float(results["SciPy"].output))
