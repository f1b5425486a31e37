"""The ring of towns from large.py, written with whole arrays. Prints the final R of town 12."""
import sys

import numpy as np
from scipy.integrate import solve_ivp

TOWNS = int(sys.argv[1])
BETA, SIGMA, GAMMA, M, N = 0.5, 0.25, 0.2, 0.05, 10000


def rates(_, y):
    s, e, i, _ = y.reshape(4, TOWNS)
    infections = BETA * s * (i + M * (np.roll(i, 1) + np.roll(i, -1))) / N
    return np.concatenate([-infections, infections - SIGMA * e, SIGMA * e - GAMMA * i, GAMMA * i])


seed = np.where(np.arange(TOWNS) % 25 == 0, 10.0, 0.0)
start = np.concatenate([N - seed, 0 * seed, seed, 0 * seed])
print(solve_ivp(rates, (0, 200), start, method="DOP853", rtol=1e-9, atol=1e-12).y[3 * TOWNS + 12][-1])
