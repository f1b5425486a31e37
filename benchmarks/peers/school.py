"""Least squares for models/school.horde, on a table with one row for each day from day 1."""
import csv
import sys

import numpy as np
from scipy.integrate import odeint
from scipy.optimize import least_squares

with open(sys.argv[1], encoding="utf-8") as file:
    in_bed = np.array([float(row["in_bed"]) for row in csv.DictReader(file)])


def rates(y, _, beta, gamma):
    infections = beta * y[0] * y[1] / 763
    return [-infections, infections - gamma * y[1]]


def residuals(values):
    return odeint(rates, [762, 1], np.arange(len(in_bed) + 1), args=tuple(values), rtol=1e-11, atol=1e-11)[1:, 1] - in_bed


print(2 * least_squares(residuals, [1, 0.2], bounds=(0, np.inf), diff_step=1e-6).cost)
