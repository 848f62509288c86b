#!/usr/bin/python3
"""Write the table that accuracy.c reads: reference.py [ROWS [SEED]] > FILE

Each law has ROWS rows over a wide range, half as many at ordinary parameters,
and a fifth as many at the ends of the range of doubles.  A law whose tail can
lie many decades from its mode has another fifth out there, and a fifth with a
shape so minute that nearly all its mass is at an end of the support.

The tails come from continued fractions for the incomplete gamma and beta
functions and from mpmath's erfc, and the moments from Pearson's identities.
Both cancel, so the precision is raised until the results settle.

SPDX-License-Identifier: GPL-3.0-or-later
"""

import itertools
import math
import random
import sys
from collections.abc import Callable
from dataclasses import dataclass

from mpmath import mp, mpf

Tails = tuple[mpf, mpf]
UINT_MAX = 2**32 - 1
DIGITS = 40  # at first, beyond the decades that the arguments span
COUNTS = ("poisson", "binomial", "negative_binomial", "negative_binomial_mu")
NAMES = (*COUNTS, "gaussian", "gamma", "beta")


def fraction(first: mpf, term: Callable[[int], tuple[mpf, mpf]]) -> mpf:
    """1 / (first + a1 / (b1 + a2 / ...)), where term(i) is (ai, bi)."""
    value = c = first
    d = mpf(0)
    close, settled, i = mpf(10) ** (15 - mp.dps), 0, 0
    while settled < 2:
        i += 1
        a, b = term(i)
        c, d = (b + a / c) or mp.eps, 1 / ((b + a * d) or mp.eps)
        value *= c * d
        settled = settled + 1 if abs(c * d - 1) < close else 0
    return 1 / value


def gamma_log_pdf(x: mpf, a: mpf) -> mpf:
    return (a - 1) * mp.log(x) - x - mp.loggamma(a)


def beta_log_pdf(x: mpf, a: mpf, b: mpf) -> mpf:
    log_beta = mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)
    return (a - 1) * mp.log(x) + (b - 1) * mp.log1p(-x) - log_beta


def across_centre(step: mpf, below: mpf, pdf: mpf, q: tuple[mpf, mpf, mpf], r: tuple[mpf, mpf]) -> Tails:
    """Near the centre of a large law the fractions are slow.  So go a STEP from
    a known tail by the Taylor series of the density g, given the coefficients
    of the polynomials in q g' = r g."""
    last, term, j = mpf(0), pdf * step, 0
    while abs(term) + abs(last) > mp.eps * abs(below):
        below += term / (j + 1)
        rise = (r[0] - q[1] * j) * term + (r[1] - q[2] * (j - 1)) * step * last
        j += 1
        last, term = term, rise * step / (q[0] * j)
    return below, 1 - below


def centre_reach() -> float:
    """From so many deviations out, that series loses a fifth of the digits."""
    return 0.7 * math.sqrt(mp.dps)


def series_reach() -> int:
    """How far past the mean the fraction for the lower tail is the quicker."""
    return max(20, mp.dps // 3)


def gamma_tails(x: mpf, a: mpf) -> Tails:
    if x == 0 or x == mp.inf:
        return (mpf(0), mpf(1)) if x == 0 else (mpf(1), mpf(0))
    z = centre_reach()
    if a > 100 * z * z and abs(x - a) < (z - 1) * mp.sqrt(a):
        t = a - z * mp.sqrt(a)
        return across_centre(x - t, gamma_tails(t, a)[0], mp.exp(gamma_log_pdf(t, a)), (t, 1, 0), (a - 1 - t, -1))
    front = x * mp.exp(gamma_log_pdf(x, a))
    if x > a + series_reach():
        above = front * fraction(x + 1 - a, lambda i: (i * (a - i), x + 2 * i + 1 - a))
        return 1 - above, above
    below = front * fraction(a, lambda i: (x * (-(a + i // 2) if i % 2 else i // 2), a + i))
    return below, 1 - below


def beta_below(x: mpf, a: mpf, b: mpf) -> mpf:
    def term(i: int) -> tuple[mpf, mpf]:
        m = i // 2
        top = -(a + m) * (a + b + m) if i % 2 else m * (b - m)
        return x * top / ((a + i - 1) * (a + i)), mpf(1)

    return x * (1 - x) * mp.exp(beta_log_pdf(x, a, b)) / a * fraction(mpf(1), term)


def beta_tails(x: mpf, a: mpf, b: mpf) -> Tails:
    if x in (0, 1):
        return x, 1 - x
    if a > b:
        return beta_tails(1 - x, b, a)[::-1]
    mean = a / (a + b)
    sd = mp.sqrt(mean * (1 - mean) / (a + b))
    z = centre_reach()
    if a > 100 * z * z and abs(x - mean) < (z - 1) * sd:
        t = mean - z * sd
        q, r = (t * (1 - t), 1 - 2 * t, -1), (a - 1 - (a + b - 2) * t, 2 - a - b)
        return across_centre(x - t, beta_below(t, a, b), mp.exp(beta_log_pdf(t, a, b)), q, r)
    if x < (a + series_reach()) / (a + b + 2 * series_reach()):
        below = beta_below(x, a, b)
        return below, 1 - below
    above = beta_below(1 - x, b, a)
    return 1 - above, above


def normal_above(z: mpf) -> mpf:
    if abs(z) < 100 or mp.isinf(z):
        return mp.erfc(z / mp.sqrt(2)) / 2
    tail = mp.npdf(z) * fraction(abs(z), lambda i: (mpf(i), abs(z)))
    return tail if z > 0 else 1 - tail


def tails(name: str, x: mpf, a: mpf, b: mpf) -> Tails:
    """Pr(X <= x) and Pr(X > x) under the whole law."""
    if name == "gaussian":
        return normal_above((a - x) / b), normal_above((x - a) / b)
    if name == "gamma":
        return gamma_tails(x / b, a)
    if name == "beta":
        return beta_tails(x, a, b)
    if x < 0 or x == mp.inf or (name == "binomial" and x >= b):
        return (mpf(0), mpf(1)) if x < 0 else (mpf(1), mpf(0))
    if name == "poisson":
        return gamma_tails(a, x + 1)[::-1]
    if name == "binomial":
        return beta_tails(a, x + 1, b - x)[::-1]
    return beta_tails(a, b, x + 1)


def log_pdf(name: str, x: mpf, a: mpf, b: mpf) -> mpf:
    if name == "gaussian":
        return -(((x - a) / b) ** 2) / 2 - mp.log(b * mp.sqrt(2 * mp.pi))
    if name == "gamma":
        return gamma_log_pdf(x / b, a) - mp.log(b)
    if name == "beta":
        return beta_log_pdf(x, a, b)
    if name == "poisson":
        return gamma_log_pdf(a, x + 1)
    if name == "binomial":
        return beta_log_pdf(a, x + 1, b - x + 1) - mp.log(b + 1)
    return beta_log_pdf(a, b, x + 1) + mp.log(a / (b + x))


def moments(name: str, a: mpf, b: mpf, lo: mpf, hi: mpf, mass: mpf) -> tuple[mpf, mpf]:
    """The means are the manual's.  Each law, of mean m, has a polynomial q with
    (q g)' = (m - x) g, or the like in differences.  Integrating that against
    x - m by parts gives the variance."""

    def end(x: mpf, weight: mpf) -> mpf:
        return mpf(0) if mp.isinf(x) or weight == 0 else weight * mp.exp(log_pdf(name, x, a, b)) / mass

    if name == "gaussian":
        m, q, low, high = a, (b * b, 0, 0), b * b, b * b
    elif name == "gamma":
        m, q, low, high = a * b, (0, b, 0), b * lo, b * hi
    elif name == "beta":
        c = 1 / (a + b)
        m, q, low, high = a * c, (0, c, -c), c * lo * (1 - lo), c * hi * (1 - hi)
    elif name == "poisson":
        m, q, low, high = a, (0, 1, 0), lo, a
    elif name == "binomial":
        m, q, low, high = b * a, (0, 1 - a, 0), (1 - a) * lo, a * (b - hi)
    else:
        m, q, low, high = b * (1 - a) / a, (0, 1 / a, 0), lo / a, (1 - a) * (b + hi) / a
    low, high = end(lo, low), end(hi, high)
    mean = m + low - high
    ends = (low and (lo - (name in COUNTS) - m) * low) - (high and (hi - m) * high)
    square = (ends + q[0] + q[1] * mean + q[2] * m * (2 * mean - m)) / (1 - q[2])
    return mean, square - (low - high) ** 2


@dataclass
class Law:
    name: str
    a: float
    b: float
    mean: float
    sd: float
    first: float = 0
    last: float = math.inf
    count: bool = False


def make_law(name: str, a: float, b: float) -> Law:
    if name == "gaussian":
        return Law(name, a, b, a, b, first=-math.inf)
    if name == "gamma":
        return Law(name, a, b, a * b, math.sqrt(a) * b)
    if name == "beta":
        mean = a / (a + b)
        return Law(name, a, b, mean, math.sqrt(mean * (b / (a + b)) / (a + b + 1)), last=1)
    if name == "poisson":
        return Law(name, a, 0, a, math.sqrt(a), count=True)
    if name == "binomial":
        n = math.ceil(b)
        return Law(name, a, n, n * a, math.sqrt(n * a * (1 - a)), last=n, count=True)
    if name == "negative_binomial":
        return Law(name, a, b, b * (1 - a) / a, math.sqrt(b * (1 - a)) / a, count=True)
    return Law(name, a, b, a, math.sqrt(a) * math.sqrt(1 + a / b), count=True)


class Sweep(random.Random):
    def decades(self, low: float, high: float) -> float:
        """Log-uniform, and rounded to keep the table short."""
        return float(f"{10 ** self.uniform(low, high):.3g}")

    def size(self, high: float = 15) -> float:
        """Mostly ordinary, often large, and now and then extreme."""
        ranges = [(-2, 3), (-10, high), (-300, 300 if high == 15 else high)]
        return self.decades(*self.choices(ranges, [5, 4, 1])[0])

    def chance(self) -> float:
        small = self.decades(*self.choices([(-2, -0.3), (-15, -2), (-280, -15)], [5, 4, 1])[0])
        return 1 - small if small > 1e-16 and self.random() < 0.3 else small

    def ordinary(self, name: str) -> tuple[Law, float, float, float]:
        """A law, x, lo and hi such as a likelihood meets."""
        a, b = (self.decades(-1, self.choice([1.5, 4])) for _ in range(2))
        p = round(self.uniform(0.01, 0.99), 3)
        law = make_law(name, p if name in ("binomial", "negative_binomial") else a, b)
        near = (law.mean + self.gauss(0, 2) * law.sd for _ in range(3))
        lo, x, hi = sorted(round(t) if law.count else float(f"{t:.6g}") for t in near)
        lo = self.choice([lo, lo, 1 if law.count else law.first, law.first])
        return law, x, max(lo, law.first), min(self.choice([hi, law.last]), law.last)

    def wide(self, name: str) -> tuple[Law, float, float, float]:
        a, b = self.size(), self.size()
        if name == "gaussian":
            a *= self.choice([-1, 0, 1])
        elif name in ("poisson", "negative_binomial_mu") and self.random() < 0.9:
            a = self.size(9.6)
        elif name == "binomial":
            a, b = self.chance(), self.decades(0, 9.6)
        elif name == "negative_binomial":
            a, b = self.chance(), self.size(9.6)
        if name == "negative_binomial_mu" and self.random() < 0.3:
            b = self.choice([self.decades(9, 60), self.decades(9, 60), self.decades(60, 300), math.inf])
        law = make_law(name, a, b)
        return law, *self.points(law, UINT_MAX)

    def extreme(self, name: str) -> tuple[Law, float, float, float]:
        """Parameters that are subnormal or huge, and counts that pass 2^53."""
        ranges = [(-323, -300), (-300, -20), (-1, 2), (-1, 2), (14, 20), (20, 300), (300, 308.2)]
        a, b, t = (self.decades(*self.choice(ranges)) for _ in range(3))
        if name in ("binomial", "negative_binomial"):
            a = a if a < 1 else self.chance()
        law = make_law(name, a, self.decades(0, 15.9) if name == "binomial" else b)
        x, lo, hi = self.points(law, sys.float_info.max)
        if self.random() < 0.4:
            t = float(math.floor(t)) if law.count else t
            x, lo, hi = self.choice([(t, law.first, hi), (x, t, law.last), (x, law.first, t), (t, t, law.last)])
        return law, x, lo, min(hi, law.last)

    def points(self, law: Law, most: float) -> tuple[float, float, float]:
        """x, lo and hi: central or far out, wide or a few ulps apart."""
        z = self.choice([self.gauss(0, 2), self.uniform(-38, 38), self.size() * self.choice([-1, 1])])
        x = law.mean + z * law.sd
        if not law.first < x < law.last or self.random() < 0.15:
            x = self.decades(0, 9.6) - 1 if law.count else self.size()
        x = float(math.floor(min(x, most))) if law.count else x
        z = abs(x - law.mean) / law.sd if 0 < law.sd < math.inf else 0

        def reach() -> float:
            unit = 1 if law.count else math.ulp(x)
            near = law.sd / (1 + z) * self.decades(-3, 1)
            gap = self.choice([math.inf, math.inf, near, near, abs(x) * self.random(), unit * self.decades(-1, 5)])
            return math.floor(gap) if law.count and math.isfinite(gap) else gap

        return x, max(x - reach(), law.first), min(x + reach(), law.last)

    def remote(self, name: str) -> tuple[Law, float, float, float]:
        """A law, x, lo and hi, with x in the exponential tail far above the top."""
        shape, fall = self.decades(self.choice([-20, -250]), 0), self.uniform(1, 600)
        rate = self.decades(3, self.choice([6, 40]))
        lo = self.choice([0, self.decades(-250, 0) / rate])
        if name == "gamma":
            return Law(name, shape, 1 / rate, 0, 0), fall / rate, lo, math.inf
        if name == "negative_binomial":
            p = self.decades(-6, -1)
            return Law(name, p, shape, 0, 0, count=True), math.ceil(fall / p), self.choice([0, 1]), math.inf
        if rate < 1e6 and self.random() < 0.5:
            return Law(name, rate, shape, 0, 0), 1 - fall / rate, 0, 1 - lo
        return Law(name, shape, rate, 0, 0), fall / rate, lo, 1

    def faint(self, name: str) -> tuple[Law, float, float, float]:
        """A law of minute shape, and x, lo and hi anywhere in its level tail."""
        count = name == "negative_binomial"
        a = self.decades(-323.3, -300)
        b = self.decades(*self.choice([(-323.3, -300), (-300, -1) if count else (-2, 2), (-300, 0 if count else 300)]))
        ranges = [(0, 15), (280, 308.2)] if count else [(-323.3, -300), (-300, 0), (-2, 0)]
        points = (self.decades(*self.choice(ranges)) for _ in range(3))
        if name == "beta":
            a, b = self.sample([a, b], 2)
            points = (1 - t if t > 1e-16 and self.random() < 0.5 else t for t in points)
        law = Law(name, a, b, 0, 0, last=1 if name == "beta" else math.inf, count=count)
        lo, x, hi = sorted(float(math.floor(t)) if count else t for t in points)
        return law, x, self.choice([lo, 0]), self.choice([hi, law.last])


def between(low: Tails, high: Tails) -> mpf:
    return high[0] - low[0] if high[0] < low[1] else low[1] - high[1]


def values(law: Law, x: mpf, lo: mpf, hi: mpf) -> list[mpf]:
    """logpdf, P, Q, logP, logQ, the mean, the variance and the deviation, or
    nothing if the working precision is plainly too low."""
    name, a, b = law.name, mpf(law.a), mpf(law.b)
    if name == "negative_binomial_mu":
        name, a = ("poisson", a) if mp.isinf(b) else ("negative_binomial", b / (b + a))
    low, middle, high = (tails(name, t, a, b) for t in (lo - law.count, x, hi))
    mass, below, above = between(low, high), between(low, middle), between(middle, high)
    if mass <= 0 or above < 0 or below < 0 or (above == 0 and x < hi) or (below == 0 and x > lo - law.count):
        return []
    if abs(mp.log(mass)) * mp.eps > 1e-20:
        return []
    p, q = below / mass, above / mass
    logs = [mp.log(p), mp.log1p(-p)] if p < q else [mp.log1p(-q), mp.log(q)]
    mean, variance = moments(name, a, b, lo, hi, mass)
    if variance <= 0:
        return []
    return [log_pdf(name, x, a, b) - mp.log(mass), p, q, *logs, mean, variance, mp.sqrt(variance)]


def has_settled(old: list[mpf], new: list[mpf]) -> bool:
    if not old or not new:
        return False
    floors = [1, 0, 0, 0, 0, new[-1], 0, 0]
    return all(u == v or abs(u - v) < 1e-20 * max(abs(v), floor) for u, v, floor in zip(old, new, floors))


def row(law: Law, x: float, lo: float, hi: float) -> str:
    sizes = [v for v in (law.a, law.b, x, lo, hi) if 0 < abs(v) < math.inf]
    if law.name == "negative_binomial_mu" and math.isfinite(law.b):
        sizes.append(mpf(law.b) / law.a)
    digits = DIGITS + int(max(abs(mp.log10(abs(v))) for v in sizes))
    while True:
        results = []
        for mp.dps in (digits, digits + DIGITS // 2):
            results.append(values(law, mpf(x), mpf(lo), mpf(hi)))
        if has_settled(*results):
            break
        digits *= 2
    numbers = [x, law.a, law.b, lo, hi, *results[1][:-1]]
    return " ".join([law.name] + [repr(float(v)).removesuffix(".0") for v in numbers])


def is_valid(law: Law, x: float, lo: float, hi: float) -> bool:
    if law.name == "negative_binomial_mu" and law.a > 1e250 * min(law.b, 1):
        return False
    return (law.count or law.first < x < law.last) and law.first <= lo <= x <= hi and lo < hi


def main() -> None:
    rows = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    sweep = Sweep(int(sys.argv[2]) if len(sys.argv) > 2 else 1)
    print("# Written by reference.py: law x a b lo hi logpdf P Q logP logQ mean variance")
    for make, names, count in (
        (sweep.wide, NAMES, rows),
        (sweep.ordinary, NAMES, rows // 2),
        (sweep.remote, ("negative_binomial", "gamma", "beta"), rows // 5),
        (sweep.extreme, NAMES, rows // 5),
        (sweep.faint, ("negative_binomial", "gamma", "beta"), rows // 5),
    ):
        for name in names:
            cases = (make(name) for _ in itertools.count())
            for case in itertools.islice((c for c in cases if is_valid(*c)), count):
                print(row(*case), flush=True)


if __name__ == "__main__":
    main()
