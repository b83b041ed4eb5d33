"""Times SciPy's least_squares on the fit that is on the standard input, and prints its median ms and sum of squares."""

import json
import statistics
import sys
import time

import numpy as np
from scipy.optimize import least_squares
from scipy.special import voigt_profile


def voigt_fit(x, y, bands):
    """Voigt bands on a sloping line, with bounds and a numerical Jacobian, as most users would write it."""
    place = (2 * x - x[0] - x[-1]) / (x[-1] - x[0])

    def residuals(p):
        curves = (area * voigt_profile(x - centre, sigma, gamma) for area, centre, sigma, gamma in p[:-2].reshape(-1, 4))
        return p[-2] + p[-1] * place + sum(curves) - y

    start = [n for height, centre, width in bands for n in (1.3 * height * width, centre, 0.3 * width, 0.25 * width)]
    least = [0, -np.inf, 0, 0] * len(bands) + [-np.inf, -np.inf]
    return lambda: least_squares(residuals, start + [y.min(), 0], bounds=(least, np.inf))


def product_fit(x, y, bands, baseline):
    """Program X's product bands in transmittance, with an analytic Jacobian."""

    def parts(p):
        height, centre, x3, x4 = (column[:, None] for column in p[:-1].reshape(-1, 4).T)
        r = x - centre
        cauchy = 1 / (1 + (x3 * r) ** 2)
        shape = cauchy * np.exp(-((x4 * r) ** 2))
        return height, x3, x4, r, cauchy, shape, 10 ** -(p[-1] + (height * shape).sum(axis=0))

    def jacobian(p):
        height, x3, x4, r, cauchy, shape, passed = parts(p)
        twice = 2 * height * shape * r
        columns = np.stack([shape, twice * (x3**2 * cauchy + x4**2), -twice * r * x3 * cauchy, -twice * r * x4], axis=1)
        return (-np.log(10) * passed * np.vstack([columns.reshape(-1, len(x)), np.ones(len(x))])).T

    return lambda: least_squares(lambda p: parts(p)[-1] - y, [*np.ravel(bands), baseline], jacobian, method="lm")


def main():
    problem = json.load(sys.stdin)
    x, y, bands = np.array(problem["x"]), np.array(problem["y"]), problem["bands"]
    fit = product_fit(x, y, bands, problem["baseline"]) if "baseline" in problem else voigt_fit(x, y, bands)
    times = []
    for _ in range(21):
        start = time.perf_counter()
        result = fit()
        times.append(1000 * (time.perf_counter() - start))
    print(statistics.median(times), 2 * result.cost)


main()
