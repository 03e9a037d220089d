"""Times one job on a CSV file. Prints the median milliseconds, then the answer. Arguments: job, file."""
import os
import sys
import time
import warnings

# A machine that pins OpenBLAS to an old processor would slow the peer.
for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
    os.environ.pop(name, None)

import numpy as np
import pandas as pd
from scipy import optimize, sparse
from statsmodels.tsa.statespace.dynamic_factor_mq import DynamicFactorMQ

warnings.filterwarnings("ignore")
table = pd.read_csv(sys.argv[2])
returns = table.values
rows, assets = returns.shape
weights = np.full(assets, 1 / assets)


def montecarlo(revalue=False):
    factor = np.linalg.cholesky(np.cov(returns.T))
    draws = np.random.default_rng(1).standard_normal((100_000, assets))
    # Like ours, it forms the assets' own returns only where it must.
    profits = np.expm1(draws @ factor.T) @ weights if revalue else draws @ (factor.T @ weights)
    return [np.quantile(-profits, 0.99)]


def cvar():
    program = optimize.linprog(
        np.r_[np.zeros(assets), 1, np.full(rows, 1 / (0.05 * rows))],
        sparse.hstack([-returns, -np.ones((rows, 1)), -sparse.eye(rows)]),
        np.zeros(rows),
        [np.r_[np.ones(assets), np.zeros(rows + 1)]],
        [1],
        [(0, 1)] * assets + [(None, None)] + [(0, None)] * rows,
        method="highs",
    )
    return [program.fun]


def factors():
    # White idiosyncratic noise, as in our model. It is also the peer's faster setting.
    DynamicFactorMQ(table.loc[:, table.count() >= 30], factors=3, idiosyncratic_ar1=False).fit(disp=False)
    return []


job, repeats = {
    "cov": (lambda: np.cov(returns.T)[-1], 21),
    "montecarlo": (montecarlo, 21),
    "revalued": (lambda: montecarlo(True), 21),
    "cvar": (cvar, 7),
    "factors": (factors, 3),
}[sys.argv[1]]
times = []
for _ in range(repeats):
    start = time.perf_counter()
    answer = job()
    times.append(1000 * (time.perf_counter() - start))
print(np.median(times))
print(*answer)
