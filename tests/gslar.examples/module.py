"""doc/examples/gslar.py gives the right numbers, and refuses bad input."""
# SPDX-License-Identifier: GPL-3.0-or-later

import collections
import ctypes
import math
import multiprocessing
import runpy
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any
from unittest import mock

import numpy as np
from checks import check, check_end, check_fit, check_raises, tpoisson_cdf
from numpy.typing import ArrayLike

import gslar

N = 200_000


def gammas(a: ArrayLike, seed: Any = 1) -> np.ndarray:
    return gslar.Generator(seed).draw("gamma_ar", a, 1)


def distributions() -> None:
    rng = gslar.Generator(1)
    k = rng.draw("tpoisson", [0.5, 4], size=(N, 2))
    check(k.shape == (N, 2) and k.dtype == np.int64, "discrete variates are integers")
    for column, mu in enumerate([0.5, 4]):
        check_fit(k[:, column], lambda x: tpoisson_cdf(x, mu), np.arange(15),
                  f"the column with mu = {mu} fits")
    check_fit(rng.draw("gamma_ar", 1, 3, size=N), lambda x: -math.expm1(-x / 3),
              np.arange(0, 20, 0.5), "an exponential sample fits")

    lo, hi = np.arange(3.0)[:, None], np.arange(3.0)[:, None] + [1e-3, 1e-6]
    z = rng.draw("gaussian_trunc", 0, 1, lo, hi)
    check(z.shape == (3, 2) and np.all((lo <= z) & (z <= hi)), "bounds broadcast")
    check(rng.draw("binomial_ar", 1, 10**15) == 10**15, "n may be 1e15")
    check(np.isscalar(rng.draw("tpoisson", 1)), "numbers in give a number out")
    check(gslar.DISTRIBUTIONS["binomial_ar"] == ("p", "n"), "parameters are named")
    check(gslar.Generator(1).draw("gamma", 2, 1) == gammas(2)
          and gslar.evaluate("mean", "Negative-Binomial", 0.25, 2) == 6
          and 3 <= rng.draw("gamma-trunc", 2, 1, 3, 4) <= 4,
          "the command's names serve")


def functions() -> None:
    x, b = np.array([[0.1], [0.5], [0.9]]), np.array([2.0, 5.0])
    q = np.exp(-x / b)
    for name, want in {
        "pdf": q / b, "logpdf": np.log(q / b), "P": 1 - q, "Q": q,
        "logP": np.log(1 - q), "logQ": -x / b, "Pinv": -b * np.log(1 - x),
        "Qinv": -b * np.log(x), "mean": b, "variance": b * b,
    }.items():
        point = [x] if want.ndim == 2 else []
        got = gslar.evaluate(name, "gamma_ar", *point, 1, b)
        check(got.shape == want.shape and np.allclose(got, want, 1e-12, 0),
              f"{name} of the exponential")
    check(np.allclose(gslar.evaluate("Q", "gamma_ar", 0.5, 1, b), q[1], 1e-12, 0),
          "one x serves every row")


def streams() -> None:
    a = np.full(100, 2.0)
    rng = gslar.Generator(1)
    first = rng.draw("gamma_ar", a[:50], 1)
    check_raises(ValueError, "row 0", "a bad draw", lambda: rng.draw("tpoisson", -a))
    both = np.append(first, rng.draw("gamma_ar", 2, 1, size=50))
    check(np.unique(both).size == 100, "successive draws differ")
    check(np.array_equal(both, gammas(a)), "the stream continues, even after an error")
    seeds = [0, 1, 2**32, 2**63, 2**64 - 1]
    check(len({gammas(2, seed) for seed in seeds}) == len(seeds), "seeds differ")
    check(gammas(2, np.int8(1)) == gammas(2, 1), "a seed may be NumPy's integer")
    check(gslar.Generator().draw("gamma_ar", 2, 1)
          != gslar.Generator().draw("gamma_ar", 2, 1), "unseeded generators differ")


def layouts() -> None:
    a = np.arange(1.0, 25).reshape(4, 6)
    packed = np.zeros(a.shape, [("flag", "i1"), ("a", "f8")])
    packed["a"] = a
    for label, array in {
        "strided": a[:, ::2], "reversed": a[::-1, ::-1], "transposed": a.T,
        "integer": a.astype(np.int16), "single-precision": a.astype(np.float32),
        "byte-swapped": a.astype(a.dtype.newbyteorder()), "unaligned": packed["a"],
        "broadcast": np.broadcast_to(a[0], a.shape),
    }.items():
        check(np.array_equal(gammas(array), gammas(array.tolist()))
              and np.allclose(gslar.evaluate("mean", "gamma_ar", array, 1), array),
              f"the {label} array is read by value")
    check(np.array_equal(a.ravel(), np.arange(1, 25)), "the input is left alone")
    for shape in [(0,), (3, 0)]:
        empty = np.empty(shape)
        check(gammas(empty).shape == shape
              and gslar.evaluate("P", "tpoisson", empty, 1).shape == shape,
              f"an empty array of shape {shape} gives another")


def masks() -> None:
    masked = np.ma.array([1.0, 2.0], mask=[False, True])
    cases: dict[str, Any] = {
        "an array": masked,
        "a list of arrays": [masked, masked],
        "a tuple of arrays": ([3, 4], masked),
        "nested sequences": [([[3, 4]], [masked])],
        "a deque": collections.deque([masked]),
        "the masked constant": np.ma.masked,
        "a list with the masked constant": [[1, 2], [3, np.ma.masked]],
        "a list of an array's elements": list(masked),
    }
    for label, value in cases.items():
        check_raises(ValueError, "masked", f"a mask in {label}, as a parameter",
                     lambda: gslar.Generator(1).draw("tpoisson", value))
        check_raises(ValueError, "masked", f"a mask in {label}, as x",
                     lambda: gslar.evaluate("P", "tpoisson", value, 1))
    clear = np.ma.array([1.0, 2.0], mask=False)
    check(np.array_equal(gammas([clear, clear]), gammas([[1, 2], [1, 2]])),
          "masked arrays with nothing masked are taken")


def refusals() -> None:
    draw, evaluate = gslar.Generator(1).draw, gslar.evaluate
    cases: list[tuple[type[Exception], str, Any, tuple[object, ...]]] = [
        (ValueError, "poisson_ar", draw, ("poison", 1)),
        (ValueError, "not one of", draw, ("tpoisson\0", 1)),
        (ValueError, "logQ", evaluate, ("cdf", "tpoisson", 1, 1)),
        (TypeError, "(mu)", draw, ("tpoisson",)),
        (TypeError, "(mu)", draw, ("tpoisson", 1, 10)),
        (TypeError, "(x, mu)", evaluate, ("pdf", "tpoisson", 1)),
        (TypeError, "(mu)", evaluate, ("mean", "tpoisson", 1, 1)),
        (ValueError, "row 2: mu", draw, ("tpoisson", [[1, 2], [-3, 4]])),
        (ValueError, "row 1: mu", draw, ("tpoisson", [1, math.nan])),
        (ValueError, "row 1: x", evaluate, ("P", "tpoisson", [1, math.nan], 1)),
        (ValueError, "P must", evaluate, ("Pinv", "tpoisson", 2, 1)),
        (ValueError, "n must", draw, ("binomial_ar", 0.5, 2.5)),
        (ValueError, "moments", evaluate, ("P", "polya_gamma", 1, 1, 1)),
        (OverflowError, "too large", draw, ("poisson_ar", 1e300)),
        (ValueError, "broadcast", draw, ("gamma_ar", [1, 2], [1, 2, 3])),
        (TypeError, "complex", draw, ("tpoisson", 1j)),
        (TypeError, "cast", draw, ("tpoisson", "1")),
        (TypeError, "cast", draw, ("tpoisson", None)),
        (ValueError, "seed", gslar.Generator, (-1,)),
        (ValueError, "seed", gslar.Generator, (2**64,)),
        (TypeError, "integer", gslar.Generator, (1.5,)),
    ]
    for kind, words, call, arguments in cases:
        check_raises(kind, words, f"{call.__name__}{arguments}",
                     lambda: call(*arguments))
    check_raises(ValueError, "broadcast", "too small a size",
                 lambda: draw("tpoisson", [1, 2, 3], size=2))
    check_raises(ValueError, "negative", "a negative size",
                 lambda: draw("tpoisson", 1, size=-1))

    with mock.patch("ctypes.CDLL", side_effect=OSError("not found")):
        check_raises(ImportError, "LD_LIBRARY_PATH", "a missing library",
                     lambda: runpy.run_path(gslar.__file__))
    set_handler = ctypes.CDLL("libgslar.so.0").gsl_set_error_handler
    set_handler.restype = ctypes.c_void_p
    check(set_handler(None) is None, "GSL's own error handler is put back")


def threads() -> None:
    tasks, size = 200, 5000
    rng = gslar.Generator(1)

    def work(i: int) -> tuple[np.ndarray, str]:
        x = rng.draw("gamma_ar", 2, 1, size=size)
        try:
            rng.draw("tpoisson", np.where(np.arange(size) == i, -1, 1))
        except ValueError as error:
            return x, str(error)
        return x, ""

    with ThreadPoolExecutor(8) as pool:
        parts, reasons = zip(*pool.map(work, range(tasks)))
    check(np.array_equal(np.sort(np.concatenate(parts)),
                         np.sort(gammas(np.full(tasks * size, 2)))),
          "threads share out one stream, with no repeats")
    check(all(reason.startswith(f"row {i}:") for i, reason in enumerate(reasons)),
          "each thread gets its own reason")


def fork() -> None:
    done = threading.Event()

    def keep_drawing() -> None:
        rng = gslar.Generator(1)
        while not done.wait(1e-3):
            rng.draw("gamma_ar", 2, 1, size=10 * N)

    busy = threading.Thread(target=keep_drawing)
    busy.start()
    try:
        with multiprocessing.get_context("fork").Pool(4) as pool:
            results = pool.map_async(gammas, range(1, 9), 1).get(timeout=60)
    finally:
        done.set()
        busy.join()
    check(results == [gammas(a) for a in range(1, 9)],
          "a child forked during another thread's call can draw")


for part in (distributions, functions, streams, layouts, masks, refusals, threads,
             fork):
    part()
check_end()
