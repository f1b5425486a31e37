"""SciPy's odeint on Munz's basic model, under the protocol that sweep.py describes."""
import sys
import time

import numpy as np
from scipy.integrate import odeint


def rates(y: np.ndarray, _: float, beta: float, alpha: float) -> tuple[float, float, float]:
    s, z, r = y.tolist()
    return -beta * s * z - 1e-4 * s, (beta - alpha) * s * z + 1e-4 * r, 1e-4 * s + alpha * s * z - 1e-4 * r


for line in sys.stdin:
    n, tolerance, _ = map(float, line.split())
    start = time.perf_counter()
    results = [odeint(rates, [500, 1, 0], [0, 10], (beta, alpha), rtol=tolerance, atol=tolerance)[1, 1]
               for beta in np.linspace(0.002, 0.02, int(n)).tolist() for alpha in np.linspace(0.001, 0.01, int(n)).tolist()]
    print(time.perf_counter() - start, *results, flush=True)
