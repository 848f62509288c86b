/* Steering a single draw by dictating its random words.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "steered/steer.h"

#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_math.h>

#include "laws/normal.h"
#include "support/modes.h"

/* The rounding allowed to a real variate.  */
#define ROUNDING 1e-12

void
steer_begin (void)
{
  check_begin ();
  modes_begin ();
  mode_choose (ONLY_TRAPS);
}

static struct script
then_word (struct script s, uint64_t word)
{
  if (s.count == GSL_AR_LANES)
    abort ();
  s.word[s.count++] = word;
  return s;
}

struct script
then_uniform (struct script s, double u)
{
  return then_word (s, (uint64_t)ldexp (u, 52));
}

double
on_grid (double u)
{
  return ldexp (floor (ldexp (u, 52)) + 0.5, -52);
}

struct script
then_digits (struct script s, double u, int count)
{
  for (int i = 0; i < count; i++)
    {
      double digit;

      u = modf (ldexp (u, 32), &digit);
      s = then_word (s, (uint64_t)digit << 32);
    }
  return s;
}

struct script
then_point (struct script s, size_t layer, double *x)
{
  const double step = ldexp (gsl_ar_layer_width[layer], -44);
  const double place = floor (*x / step);

  *x = (place + 0.5) * step;
  return then_word (s, (uint64_t)(place + 0x1p44) * GSL_AR_LAYERS | layer);
}

struct script
then_exponential_point (struct script s, size_t layer, double *x)
{
  const double step = ldexp (gsl_ar_exponential_width[layer], -52);
  const double place = floor (*x / step);

  *x = (place + 0.5) * step;
  return then_word (s, (uint64_t)place * GSL_AR_LAYERS | layer);
}

struct script
then_exponential (struct script s, long double *e)
{
  const double start = gsl_ar_exponential_width[1];
  const int tails = (int)(*e / start);
  double beyond = start + 0.5, x = (double)(*e - tails * (long double)start);

  for (int i = 0; i < tails; i++)
    s = then_exponential_point (s, 0, &beyond);
  s = then_exponential_point (s, 0, &x);
  *e = tails * (long double)start + x;
  return s;
}

/* In the tail, the excess is an exponential that a uniform of 0 accepts.  That
   takes a second word if the squeeze is of no use.  */
struct script
then_normal (struct script s, long double *z)
{
  const double start = gsl_ar_layer_width[1];
  const long double rate = start / 2 + hypotl (start / 2, 1);
  long double e = (fabsl (*z) - start) * rate;
  double x = e < 0 ? (double)*z : copysign (start + 0.1, (double)*z);

  s = then_point (s, 0, &x);
  *z = x;
  if (e < 0)
    return s;
  s = then_exponential (s, &e);
  *z = copysignl (start + e / rate, x);

  const long double q = (e - 1) * (e - 1) / (2 * rate * rate);
  return then_digits (s, 0,
                      1 - q + q * q / 2 - q * q * q / 6 < 0x1p-12 ? 2 : 1);
}

struct script
then_gamma (struct script s, double a, double z, double *x)
{
  const double d = a - 1.0 / 3;

  s = then_point (s, 0, &z);
  s.word[s.count - 1] |= (uint64_t)(GSL_AR_SPARE_LEVELS - 1)
                         << (64 - GSL_AR_SPARE_BITS);
  *x = d * gsl_pow_3 (1 + z / sqrt (9 * d));
  return s;
}

static double
draw (const struct law_case *c, const gsl_rng *r)
{
  const struct catalog_law *law = catalog_find (c->name);
  double x;

  IN_MODE (x = catalog_draw (law, r, c->params));
  return x;
}

static bool
same_state (const gsl_rng *a, const gsl_rng *b)
{
  return memcmp (a->state, b->state, gsl_rng_size (a)) == 0;
}

bool
gives (const struct law_case *c, struct script s, double want)
{
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);

  force_words (r, s.word, s.count);

  gsl_rng *twin = gsl_rng_clone (r);
  const double x = draw (c, r);
  for (size_t i = 0; i < s.count && !same_state (r, twin); i++)
    gsl_rng_get (twin);

  const bool ok
      = same_state (r, twin) && check_relative_error (x, want) <= ROUNDING;
  gsl_rng_free (r);
  gsl_rng_free (twin);
  return ok;
}

struct script
by_uniform (struct script s, double u, double p)
{
  (void)p;
  return then_uniform (s, u);
}

/* The uniform starts in the top bits of the last word.  */
struct script
by_top_bits (struct script s, double u, double p)
{
  double level;
  const double rest = modf (ldexp (u, 12), &level);

  (void)p;
  s.word[s.count - 1] |= (uint64_t)level << 52;
  return then_digits (s, rest, 2);
}

static bool
same_first_digit (double a, double b)
{
  return floor (ldexp (a, 32)) == floor (ldexp (b, 32));
}

/* A second digit that does not matter may be read all the same, or may start
   the next trial.  If it is the greatest, that cannot end within the script.
 */
struct script
by_chance (struct script s, double u, double p)
{
  return same_first_digit (u, p)
             ? then_digits (s, u, 2)
             : then_digits (then_digits (s, u, 1), 1 - GSL_AR_GRAIN, 1);
}

void
check_decision (const struct law_case *c, struct script s, double candidate,
                verdict_form *form, double p)
{
  const double clear = 4 * GSL_AR_GRAIN;
  const double close
      = form == by_chance ? fmin (CLOSE, fmax (p * 0x1p-20, 0x1p-60)) : CLOSE;
  const double tries[] = { p - close, p + close, p - clear,   p + clear,
                           clear,     p / 2,     (1 + p) / 2, 1 - clear };

  for (size_t i = 0; i < sizeof tries / sizeof *tries; i++)
    {
      const double u = tries[i];

      /* Rounding in P must not change how many digits are needed.  */
      const bool settled = i < 2 ? same_first_digit (p - close, p + close)
                                 : fabs (u - p) > clear / 2;

      if (settled && u > 0 && u < 1)
        check (gives (c, form (s, u, p), candidate) == (u < p),
               "%s: %.17g, which has the chance %.17g, against %.17g",
               case_label (c), candidate, p, u);
    }
}

void
check_model (const struct law_case *c,
             double (*model) (const gsl_rng *r, const struct law_case *c),
             size_t n)
{
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  gsl_rng *twin = gsl_rng_clone (r);

  check_group_begin ("%s follows its model", case_label (c));
  for (size_t i = check_scaled (n); i > 0; i--)
    {
      check_rel (draw (c, r), model (twin, c), ROUNDING, "a variate");
      check (same_state (r, twin), "the words that it takes");
      gsl_rng_memcpy (twin, r);
    }
  check_group_end ();
  gsl_rng_free (r);
  gsl_rng_free (twin);
}

double
case_eval (const struct law_case *c, gsl_ran_ar_function_t f, double x)
{
  return catalog_eval (catalog_find (c->name), f, x, c->params);
}

/* The multiples of the golden ratio.  */
double
spread (int i)
{
  return on_grid (fmod ((i + 0.5) * (sqrt (5) - 1) / 2, 1));
}
