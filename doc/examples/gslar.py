"""gsl-ar's distributions on NumPy arrays, through its calls by name.

    rng = gslar.Generator(1)
    k = rng.draw("tpoisson", [0.5, 2, 30])
    gslar.evaluate("logpdf", "tpoisson", k, [0.5, 2, 30])

DISTRIBUTIONS maps each distribution's name to those of its parameters.  The
command's names serve too: "gamma" for "gamma_ar", and hyphens for underscores.
"""
# SPDX-License-Identifier: GPL-3.0-or-later

from __future__ import annotations

import ctypes
import operator
import os
import secrets
import sys
import threading
from collections.abc import Callable, Sequence
from ctypes import c_char_p, c_int, c_size_t, c_uint64, c_void_p
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

_LIBRARY = "libgslar.0.dylib" if sys.platform == "darwin" else "libgslar.so.0"


def _bind(name: str, result: Any, *arguments: Any) -> Callable[..., Any]:
    try:
        return ctypes.CFUNCTYPE(result, *arguments)((name, ctypes.CDLL(_LIBRARY)))
    except (OSError, AttributeError) as error:
        raise ImportError(
            f"{error}\nInstall gsl-ar 1.1 or later as a shared library and run "
            "ldconfig.  If it was configured with --prefix=DIR, add DIR/lib to "
            "LD_LIBRARY_PATH before starting Python."
        ) from None


_get = _bind("gsl_ran_ar_law_get", c_void_p, c_size_t)
_name = _bind("gsl_ran_ar_law_name", c_char_p, c_void_p)
_is_discrete = _bind("gsl_ran_ar_law_is_discrete", c_int, c_void_p)
_param_count = _bind("gsl_ran_ar_law_param_count", c_size_t, c_void_p)
_param_name = _bind("gsl_ran_ar_law_param_name", c_char_p, c_void_p, c_size_t)
_each_at = _bind("gsl_ran_ar_each_at", c_int, c_uint64, c_void_p, c_uint64,
                 c_size_t, c_void_p, c_void_p, c_void_p)
_eval = _bind("gsl_ran_ar_eval", c_int, c_void_p, c_int, c_size_t, c_void_p,
              c_void_p, c_size_t, c_void_p, c_void_p)
_set_handler = _bind("gsl_set_error_handler", c_void_p, c_void_p)
_Handler = ctypes.CFUNCTYPE(None, c_char_p, c_char_p, c_int, c_int)

# The values of gsl_ran_ar_function_t and GSL_EOVRFLW in the C headers.
_FUNCTIONS = {"pdf": 0, "logpdf": 8, "P": 2, "Q": 3, "logP": 4, "logQ": 5,
              "Pinv": 6, "Qinv": 7, "mean": 1, "variance": 9}
_EOVRFLW = 16

# NumPy allows no more.  The limit ends the search of a list that holds itself.
_MOST_DIMENSIONS = 64

_laws: dict[str, int] = {}
while _law := _get(len(_laws)):
    _laws[_name(_law).decode()] = _law

DISTRIBUTIONS: dict[str, tuple[str, ...]] = {
    name: tuple(_param_name(law, j).decode() for j in range(_param_count(law)))
    for name, law in _laws.items()
}

# GSL has one error handler for all threads, so calls take turns.  A fork waits
# its turn too, or the child would inherit a lock that no thread releases.
_lock = threading.RLock()
os.register_at_fork(before=_lock.acquire, after_in_parent=_lock.release,
                    after_in_child=_lock.release)


def _call(function: Callable[..., int], *arguments: Any) -> None:
    """Call with an error handler that notes the reason instead of aborting."""
    reasons: list[bytes] = []
    handler = _Handler(lambda reason, file, line, status: reasons.append(reason))
    with _lock:
        previous = _set_handler(handler)
        try:
            status = function(*arguments)
        finally:
            _set_handler(previous)
    if status != 0:
        kind = OverflowError if status == _EOVRFLW else ValueError
        raise kind(b"; ".join(reasons).decode())


def _look_up(table: dict[str, int], name: str) -> int:
    if name not in table:
        raise ValueError(f"{name!r} is not one of {', '.join(sorted(table))}")
    return table[name]


def _full_name(name: str) -> str:
    """The library's name for a distribution that is named as in the command."""
    plain = str(name).lower().replace("-", "_")
    return next((full for full in (plain, plain + "_ar") if full in _laws), name)


def _as_array(value: ArrayLike) -> NDArray[np.float64]:
    """Convert to doubles, refusing a masked value at any depth of nesting.

    NumPy drops the masks of arrays that are inside a sequence, and makes
    np.ma.masked a number."""
    _refuse_masks(value, _MOST_DIMENSIONS)
    # This casting refuses complex numbers, strings and None.
    return np.asarray(value).astype(float, casting="same_kind", copy=False)


def _refuse_masks(value: Any, depth: int) -> None:
    if hasattr(value, "__array__"):
        if np.ma.is_masked(np.asanyarray(value)):
            raise ValueError("masked values are not supported")
    elif (hasattr(value, "__len__") and hasattr(value, "__getitem__")
          and not isinstance(value, (str, bytes, memoryview))):
        if depth == 0:
            raise ValueError("the sequences are nested too deeply")
        # Looking only at the types of plain numbers is many times quicker.
        if not set(map(type, value)) <= {int, float, np.int64, np.float64}:
            for item in value:
                _refuse_masks(item, depth - 1)


class _Rows:
    """Arguments broadcast to one shape, as the library's pointers and strides."""

    def __init__(self, what: str, names: Sequence[str], values: Sequence[ArrayLike],
                 size: int | tuple[int, ...] | None = None) -> None:
        if len(values) != len(names):
            raise TypeError(f"{what} takes ({', '.join(names)}), "
                            f"but got {len(values)} argument(s)")
        arrays = [_as_array(value) for value in values]
        self.out = np.empty(np.broadcast(*arrays).shape if size is None else size)
        # A single number is not copied for each row, but has a stride of 0.
        self.columns = []
        for array in arrays:
            spread = np.broadcast_to(array, self.out.shape)
            self.columns.append(np.require(array if array.size == 1 else spread,
                                           requirements=["C", "ALIGNED"]))
        self.pointers = np.array([c.ctypes.data for c in self.columns], np.uintp)
        self.strides = np.array([c.size > 1 for c in self.columns], np.uintp)


class Generator:
    """One stream of variates.  Without a seed, the system supplies one."""

    def __init__(self, seed: int | None = None) -> None:
        self._seed = secrets.randbits(64) if seed is None else operator.index(seed)
        if not 0 <= self._seed < 2**64:
            raise ValueError("seed must be an integer from 0 to 2**64 - 1")
        self._drawn = 0

    def draw(self, name: str, *params: ArrayLike,
             size: int | tuple[int, ...] | None = None) -> NDArray[Any]:
        """Return the next variates: one for each row of the parameters."""
        name = _full_name(name)
        law = _look_up(_laws, name)
        rows = _Rows(name, DISTRIBUTIONS[name], params, size)
        with _lock:
            _call(_each_at, self._seed, law, self._drawn, rows.out.size,
                  rows.out.ctypes, rows.pointers.ctypes, rows.strides.ctypes)
            self._drawn += rows.out.size
        return (rows.out.astype(np.int64) if _is_discrete(law) else rows.out)[()]


def evaluate(function: str, name: str, *arguments: ArrayLike) -> NDArray[np.float64]:
    """Return pdf, logpdf, P, Q, logP, logQ, Pinv or Qinv at (x, *params), or
    the mean or variance at (*params), for each row of the arguments."""
    name = _full_name(name)
    code, law = _look_up(_FUNCTIONS, function), _look_up(_laws, name)
    point = () if function in ("mean", "variance") else ("x",)
    rows = _Rows(f"{function} of {name}", point + DISTRIBUTIONS[name], arguments)
    # The moments ignore the column that is passed as x.
    _call(_eval, law, code, rows.out.size, rows.out.ctypes,
          rows.columns[0].ctypes, int(rows.strides[0]),
          rows.pointers[len(point):].ctypes, rows.strides[len(point):].ctypes)
    return rows.out[()]
