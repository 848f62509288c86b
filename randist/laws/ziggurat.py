"""Print ziggurat.c, the layers under exp(-x^2/2) and exp(-x).  Needs mpmath.

usage: python3 ziggurat.py | clang-format --assume-filename=ziggurat.c
SPDX-License-Identifier: GPL-3.0-or-later
"""

from typing import Callable, NamedTuple

from mpmath import erfc, exp, log, mp, mpf, pi, sqrt

LAYERS = 1024
mp.dps = 40


class Curve(NamedTuple):
    """A falling curve from (0, 1), its inverse, and its area beyond a point."""

    height: Callable[[mpf], mpf]
    inverse: Callable[[mpf], mpf]
    tail: Callable[[mpf], mpf]


CURVES = {
    "layer": Curve(
        lambda x: exp(-x * x / 2),
        lambda y: sqrt(-2 * log(y)),
        lambda x: sqrt(pi / 2) * erfc(x / sqrt(2)),
    ),
    "exponential": Curve(lambda x: exp(-x), lambda y: -log(y), lambda x: exp(-x)),
}


def stack(curve: Curve, start: mpf) -> tuple[mpf, list[mpf], mpf]:
    """The area of a layer, the widths and the height reached, when the tail
    begins at START.  Stops early on passing the top of the curve."""
    height = curve.height(start)
    area = start * height + curve.tail(start)
    widths = [area / height, start]
    while True:
        height += area / widths[-1]
        if height >= 1 or len(widths) == LAYERS:
            return area, widths, height
        widths.append(curve.inverse(height))


def print_layers(name: str, curve: Curve) -> None:
    low, high = mpf(3), mpf(10)
    for _ in range(120):
        middle = (low + high) / 2
        low, high = (middle, high) if stack(curve, middle)[2] >= 1 else (low, middle)
    area, widths, _ = stack(curve, high)
    print(f"\nconst double gsl_ar_{name}_area = {float(area)!r};\n")
    print(f"const double gsl_ar_{name}_width[GSL_AR_LAYERS + 1] = {{")
    print("".join(f"{float(width):.17e}," for width in widths + [mpf(0)]))
    print("};")


def main() -> None:
    print("/* The layers of the ziggurats.  Made by ziggurat.py.")
    print("   SPDX-License-Identifier: GPL-3.0-or-later  */\n")
    print('#include "laws/ziggurat.h"')
    for name, curve in CURVES.items():
        print_layers(name, curve)


if __name__ == "__main__":
    main()
