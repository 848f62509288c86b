/* The operators, functions and constants of a formula.  They replace those of
   muparser, whose pi has 13 digits, whose log has had two bases, and whose
   precedences differ from one release to the next.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <stddef.h>
#include <gsl/gsl_math.h>
#include "cli/factorials.h"
#include "cli/vocabulary.h"
#include "cli/wide.h"

/* Unlike fmod, this has the sign of Y, as in R and Python.  */
static double
modulo (double x, double y)
{
  const double rest = fmod (x, y);
  return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
}

/* A logarithm does not hold the digits that a remainder needs.  */
static double
wide_modulo (double x, double y)
{
  return wide_is_huge (x) || wide_is_tiny (y) ? NAN : modulo (x, y);
}

/* Unlike fmin and fmax, these do not hide a NaN.  */
static double
minimum (double x, double y)
{
  return x < y || isnan (x) ? x : y;
}

static double
maximum (double x, double y)
{
  return x > y || isnan (x) ? x : y;
}

static double
add (double x, double y)
{
  return x + y;
}

static double
subtract (double x, double y)
{
  return x - y;
}

static double
multiply (double x, double y)
{
  return x * y;
}

static double
divide (double x, double y)
{
  return x / y;
}

static double
negate (double x, double y)
{
  (void)x;
  return -y;
}

static double
less (double x, double y)
{
  return x < y;
}

static double
at_most (double x, double y)
{
  return x <= y;
}

static double
greater (double x, double y)
{
  return x > y;
}

static double
at_least (double x, double y)
{
  return x >= y;
}

static double
equal (double x, double y)
{
  return x == y;
}

static double
unequal (double x, double y)
{
  return x != y;
}

static double
both (double x, double y)
{
  return x != 0 && y != 0;
}

static double
either (double x, double y)
{
  return x != 0 || y != 0;
}

const struct operation operations[] = {
  { "||", DISJUNCTION, { either, either } },
  { "&&", CONJUNCTION, { both, both } },
  { "<", COMPARISON, { less, less } },
  { "<=", COMPARISON, { at_most, at_most } },
  { ">", COMPARISON, { greater, greater } },
  { ">=", COMPARISON, { at_least, at_least } },
  { "==", COMPARISON, { equal, equal } },
  { "!=", COMPARISON, { unequal, unequal } },
  { "+", SUM, { add, wide_add } },
  { "-", SUM, { subtract, wide_subtract } },
  { "*", PRODUCT, { multiply, wide_multiply } },
  { "/", PRODUCT, { divide, wide_divide } },
  { "^", POWER, { pow, wide_pow } },
  { NEGATION, POWER, { negate, negate } },
  { .symbol = NULL },
};

const struct word vocabulary[] = {
  { "pi", .value = M_PI },
  { "e", .value = M_E },
  { "inf", .value = HUGE_VAL },
  { "exp", .unary = { exp, wide_exp } },
  { "expm1", .unary = { expm1, wide_expm1 } },
  { "log", .unary = { log, wide_log } },
  { "ln", .unary = { log, wide_log } },
  { "log1p", .unary = { log1p, wide_log1p } },
  { "log2", .unary = { log2, wide_log2 } },
  { "log10", .unary = { log10, wide_log10 } },
  { "sqrt", .unary = { sqrt, wide_sqrt } },
  { "abs", .unary = { fabs, fabs } },
  { "floor", .unary = { floor, floor } },
  { "ceil", .unary = { ceil, ceil } },
  { "sin", .unary = { sin, sin } },
  { "cos", .unary = { cos, cos } },
  { "tan", .unary = { tan, tan } },
  { "asin", .unary = { asin, asin } },
  { "acos", .unary = { acos, acos } },
  { "atan", .unary = { atan, atan } },
  { "sinh", .unary = { sinh, wide_sinh } },
  { "cosh", .unary = { cosh, wide_cosh } },
  { "tanh", .unary = { tanh, tanh } },
  { "asinh", .unary = { asinh, wide_asinh } },
  { "acosh", .unary = { acosh, wide_acosh } },
  { "atanh", .unary = { atanh, atanh } },
  { "erf", .unary = { erf, wide_erf } },
  { "erfc", .unary = { erfc, wide_erfc } },
  { "gamma", .unary = { gamma_function, wide_gamma } },
  { "lgamma", .unary = { log_gamma, wide_log_gamma } },
  { "factorial", .unary = { factorial, wide_factorial } },
  { "choose", .binary = { choose, wide_choose } },
  { "lchoose", .binary = { log_choose, wide_log_choose } },
  { "pow", .binary = { pow, wide_pow } },
  { "mod", .binary = { modulo, wide_modulo } },
  { "min", .binary = { minimum, minimum } },
  { "max", .binary = { maximum, maximum } },
  { .name = NULL },
};
