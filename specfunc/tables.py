#!/usr/bin/python3
"""Write tables.c: ./tables.py > tables.c

SPDX-License-Identifier: GPL-3.0-or-later
"""

from typing import Callable

from mpmath import mp, mpf

mp.dps = 50

# These repeat the sizes in tables.h; the compiler checks that they agree.
STIRLING_SIZE = 32
GAUSS_PAIRS = 10
SHORT_PAIRS = 3
END_PAIRS = 6
EXP_TERMS = 10
ATANH_TERMS = 8
SINE_TERMS = 9
GAMMA_TERMS = 16
MILLS_TERMS = 24
MILLS_CENTRE = 5
PROBIT_TERMS = 14
PROBIT_REACH = 8
PIECE_OCTAVES = 13
PIECE_BITS = 3
PIECE_TERMS = 5


def stirling_error(z: int) -> mpf:
    return mp.loggamma(z) - (z - 0.5) * mp.log(z) + z - mp.log(2 * mp.pi) / 2


def gauss_legendre(pairs: int) -> tuple[list[mpf], list[mpf]]:
    """The nodes below 1/2 of the rule on [0, 1], and their weights."""
    n = 2 * pairs
    roots = [
        mp.findroot(lambda x: mp.legendre(n, x), (guess, guess - 1e-6))
        for guess in (mp.cos(mp.pi * (i + 0.75) / (n + 0.5)) for i in range(pairs))
    ]
    weights = [(1 - x * x) / (n * mp.legendre(n - 1, x)) ** 2 for x in roots]
    return [(1 - x) / 2 for x in roots], weights


def end_weights() -> list[mpf]:
    """Weights w such that the sum of f(1/2), f(3/2), ... is the integral of f
    from 0 plus the sum of w[j] (f(j + 1/2) - f(-j - 1/2)).

    For f(x) = exp(-c x) the sum less the integral is 1/(2 sinh(c/2)) - 1/c,
    whose Taylor coefficients are Bernoulli polynomials at 1/2.  Match as many
    as there are weights."""
    orders = range(1, 2 * END_PAIRS, 2)
    moments = mp.matrix([[-2 * mpf(j + 0.5) ** m for j in range(END_PAIRS)] for m in orders])
    return list(mp.lu_solve(moments, [mp.bernpoly(m + 1, 0.5) / (m + 1) for m in orders]))


def fit(f: Callable[[mpf], mpf], lo: float, hi: float, terms: int) -> list[mpf]:
    """The polynomial through f at Chebyshev's points, from its constant term up."""
    return mp.chebyfit(f, [lo, hi], terms)[::-1]


def exp_rest(r: mpf) -> mpf:
    return (mp.expm1(r) - r) / r**2


def atanh_rest(y: mpf) -> mpf:
    return 2 * (mp.atanh(mp.sqrt(y)) / mp.sqrt(y) - 1) / y


def sine_ratio(y: mpf) -> mpf:
    return mp.sinpi(mp.sqrt(y)) / mp.sqrt(y)


def mills_product(y: mpf) -> mpf:
    if y == 1:
        return mpf(1)
    t = MILLS_CENTRE * (1 + y) / (1 - y)
    return (t + MILLS_CENTRE) * mp.ncdf(-t) / mp.npdf(t)


def probit_ratio(log_z: mpf) -> mpf:
    t = mp.sqrt(-mp.expm1(log_z))
    return mp.sqrt(2) * mp.erfinv(t) / t if t else mp.sqrt(mp.pi / 2)


def probit_pieces() -> list[mpf]:
    """The size of the normal quantile at a tail t, for t from the least up."""
    terms = []
    for octave in range(-PIECE_OCTAVES - 1, -1):
        width = 2.0 ** (octave - PIECE_BITS)
        for i in range(2**PIECE_BITS):
            start = 2.0**octave + i * width
            terms += fit(lambda d: mp.sqrt(2) * mp.erfinv(1 - 2 * (start + d)), 0, width, PIECE_TERMS)
    return terms


def show(name: str, values: list[mpf]) -> None:
    print(f"\nconst double gsl_ar_{name}[{len(values)}] = {{")
    for value in values:
        print(f"  {float(value)!r},")
    print("};")


def main() -> None:
    print("/* Constants written by tables.py.")
    print("   SPDX-License-Identifier: GPL-3.0-or-later  */\n")
    print('#include "specfunc/tables.h"\n\n/* clang-format off */', end="")
    show("stirling_table", [stirling_error(z + 1) for z in range(STIRLING_SIZE)])
    for name, pairs in ("gauss", GAUSS_PAIRS), ("short", SHORT_PAIRS):
        nodes, weights = gauss_legendre(pairs)
        show(f"{name}_node", nodes)
        show(f"{name}_weight", weights)
    show("end_weight", end_weights())
    show("exp_terms", fit(exp_rest, -0.3466, 0.3466, EXP_TERMS))
    show("atanh_terms", fit(atanh_rest, 0, 0.04, ATANH_TERMS))
    show("sine_terms", fit(sine_ratio, 0, 0.25, SINE_TERMS))
    show("gamma_terms", fit(lambda t: mp.rgamma(t + 1.5), -0.5, 0.5, GAMMA_TERMS))
    show("mills_terms", fit(mills_product, -1, 1, MILLS_TERMS))
    show("probit_terms", fit(probit_ratio, -PROBIT_REACH, 0, PROBIT_TERMS))
    show("probit_pieces", probit_pieces())


if __name__ == "__main__":
    main()
