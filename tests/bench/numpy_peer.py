"""NumPy as a peer of the benchmark, on its default generator.

Each input line is a job: NAME SIZE SHOWN PARAM...  A PARAM is a number,
"new" for a column of SIZE native doubles that follows the line, or "old" for
the column last sent.  The answer is the byte 0 if the job cannot be done, or
else 1 and the first SHOWN variates, as native doubles.
SPDX-License-Identifier: GPL-3.0-or-later
"""

import sys
from typing import Callable, Dict, List, Optional, Union

import numpy as np

Param = Union[float, np.ndarray]
Draw = Callable[..., np.ndarray]

RNG = np.random.default_rng(1)
MOST_MISSES = 1000

LAWS: Dict[str, Draw] = {
    "poisson": lambda size, mu: RNG.poisson(mu, size),
    "binomial": lambda size, p, n: RNG.binomial(n, p, size),
    "negative-binomial": lambda size, p, n: RNG.negative_binomial(n, p, size),
    "hypergeometric": lambda size, n1, n2, t: RNG.hypergeometric(n1, n2, t, size),
    "gaussian": lambda size, mu, sigma: mu + sigma * RNG.standard_normal(size),
    "gaussian-ar": lambda size, sigma: sigma * RNG.standard_normal(size),
    "exponential": lambda size, mu: mu * RNG.standard_exponential(size),
    "gamma-int": lambda size, a: RNG.standard_gamma(a, size),
    "gamma": lambda size, a, b: RNG.gamma(a, b, size),
    "beta": lambda size, a, b: RNG.beta(a, b, size),
    "von-mises": lambda size, mu, kappa: mu + RNG.vonmises(0, kappa, size),
    "inverse-gaussian": lambda size, mu, lam: RNG.wald(mu, lam, size),
}


def drop_zeros(size: int, mu: float) -> np.ndarray:
    """Draw enough Poisson variates at once, then drop the zeros."""
    p = -np.expm1(-mu)
    while True:
        k = RNG.poisson(mu, int((size + 5 * np.sqrt(size * (1 - p))) / p) + 1)
        if p < 1:
            k = k[k != 0]
        if len(k) >= size:
            return k[:size]


def misses(x: np.ndarray, lo: Param, hi: Param) -> np.ndarray:
    return np.flatnonzero(x < lo if np.all(hi == np.inf) else (x < lo) | (x > hi))


def discard(draw: Draw, size: int, params: List[Param]) -> Optional[np.ndarray]:
    """Draw again for the rows that miss the bounds, the last two of params."""
    x = draw(size, *params[:-2])
    rows = misses(x, *params[-2:])
    for _ in range(MOST_MISSES):
        if len(rows) == 0:
            return x
        *law, lo, hi = (p[rows] if np.ndim(p) else p for p in params)
        x[rows] = again = draw(len(rows), *law)
        rows = rows[misses(again, lo, hi)]
    return None


def run(name: str, size: int, p: List[Param]) -> Optional[np.ndarray]:
    """NumPy has no quantiles, so it can only discard."""
    if name == "tpoisson" and np.ndim(p[0]) == 0:
        return drop_zeros(size, float(p[0]))
    if name == "tpoisson":
        return discard(LAWS["poisson"], size, [p[0], 1, np.inf])
    law, _, kind = name.rpartition("-")
    if kind == "trunc":
        return discard(LAWS[law], size, p)
    draw = LAWS.get(law if kind == "ar" and name not in LAWS else name)
    return None if draw is None else draw(size, *p)


def main() -> None:
    requests, answers = sys.stdin.buffer, sys.stdout.buffer
    params: Dict[int, Param] = {}
    for line in requests:
        name, size, shown, *words = line.decode().split()
        for j, word in enumerate(words):
            whole = name.startswith("binomial") and j == 1
            whole |= name == "hypergeometric-ar"
            if word == "new":
                column = np.frombuffer(requests.read(8 * int(size)))
                params[j] = column.astype(np.int64 if whole else float)
            elif word != "old":
                params[j] = int(float(word)) if whole else float(word)
        x = run(name, int(size), [params[j] for j in range(len(words))])
        answers.write(
            b"\0" if x is None else b"\1" + x[: int(shown)].astype(float).tobytes()
        )
        answers.flush()


if __name__ == "__main__":
    main()
