"""Prints a model's equilibria and the Jacobian's eigenvalues at each, in symbols, and then the number of equilibria."""
import sys

from sympy import Matrix, solve, symbols

S, E, I, Z, R, x, y = symbols("S E I Z R x y")
alpha, beta, gamma, delta, zeta, rho, sigma, c, N = symbols("alpha beta gamma delta zeta rho sigma c N", positive=True)

MODELS = {
    "szr": {S: -beta * S * Z, Z: (beta - alpha) * S * Z + zeta * R, R: delta * S + alpha * S * Z - zeta * R},
    "cure": {S: c * Z - beta * S * Z, I: beta * S * Z - (rho + delta) * I,
             Z: rho * I - c * Z - alpha * S * Z + zeta * R, R: delta * (S + I) + alpha * S * Z - zeta * R},
    "seir": {S: -beta * S * I / N, E: beta * S * I / N - sigma * E, I: sigma * E - gamma * I, R: gamma * I},
    "lotka-volterra": {x: alpha * x - beta * x * y, y: delta * x * y - gamma * y},
}

model = MODELS[sys.argv[1]]
states, rates = list(model), list(model.values())
jacobian = Matrix(rates).jacobian(states)
# A population cannot be negative, so such solutions are dropped, as Horde drops them.
equilibria = [point for point in solve(rates, states, dict=True) if not any(v.is_negative for v in point.values())]
for point in equilibria:
    print(point, jacobian.subs(point).eigenvals())
print(len(equilibria))
