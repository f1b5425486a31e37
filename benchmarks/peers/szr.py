"""Munz's basic model, where births replace natural deaths, at tolerances that give six significant digits. Prints Z(5)."""
from scipy.integrate import solve_ivp

ALPHA, BETA, ZETA, DELTA, PI = 0.005, 0.0095, 0.0001, 0.0001, 0


def rates(_, y):
    s, z, r = y
    return [PI - BETA * s * z, BETA * s * z + ZETA * r - ALPHA * s * z, DELTA * s + ALPHA * s * z - ZETA * r]


print(solve_ivp(rates, (0, 15), [500, 1, 0], method="DOP853", t_eval=[5, 15], rtol=1e-9, atol=1e-12).y[1][0])
