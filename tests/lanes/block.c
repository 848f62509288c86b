/* One block through a kernel, with its random words dictated.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "lanes/block.h"

#include <stdlib.h>
#include <string.h>

#include "engine/block.h"

/* The rounding allowed to a real variate, and to a chance, relative to it.  */
#define ROUNDING 1e-12
#define CHANCE_ROUNDING 1e-10L

/* No one row should read so many words.  */
#define MOST_WORDS 1000

void
block_draw_in (const gsl_ran_ar_law *law, enum gsl_ar_simd simd,
               const gsl_rng *r, size_t n, const double *const params[],
               double x[], double scratch[], size_t columns)
{
  static const struct gsl_ar_lanes *const widths[GSL_AR_AVX512 + 1]
      = GSL_AR_WIDTHS (gsl_ar_lanes);
  const struct gsl_ar_lanes *lanes = widths[simd];
  struct gsl_ar_params all = { .count = gsl_ar_param_count (law) };
  struct gsl_ar_source source;
  struct gsl_ar_rows rows = { .n = n, .pitch = GSL_AR_PITCH (n) };

  rows.spare = scratch;
  rows.spare_end = scratch + columns * rows.pitch;
  for (size_t j = 0; j < all.count; j++)
    all.column[j] = gsl_ar_real_column (params[j], 1);
  lanes->load (&rows, &all, 0);
  if (r == NULL)
    lanes->tag (&rows, 0, 0);
  else
    {
      gsl_ar_source_open (&source, r, simd);
      rows.source = &source;
    }
  lanes->run (&rows, law->kernel[simd]);
  lanes->store (&rows, gsl_ar_reals (x));
}

void
block_draw (const gsl_ran_ar_law *law, enum gsl_ar_simd simd, const gsl_rng *r,
            size_t n, const double *const params[], double x[])
{
  static double
      scratch[GSL_AR_SPARE_COLUMNS * GSL_AR_PITCH (GSL_AR_BLOCK_ROWS)];

  block_draw_in (law, simd, r, n, params, x, scratch, GSL_AR_SPARE_COLUMNS);
}

static struct outcome
steered_on (const struct law_case *c, struct script s, enum gsl_ar_simd simd)
{
  static struct gsl_ar_xoshiro seeded;
  const double *p = c->params;
  struct outcome o = { 0 };

  if (seeded.s[0][0] == 0)
    gsl_ar_xoshiro_seed (&seeded, 1, 0);

  struct gsl_ar_xoshiro state = seeded;
  const gsl_rng r = { gsl_rng_xoshiro256x8, &state };
  force_words (&r, s.word, s.count);

  struct gsl_ar_xoshiro twin = state;
  block_draw (catalog_find (c->name)->law, simd, &r, 1,
              (const double *[]){ p, p + 1, p + 2, p + 3 }, &o.x);
  for (; o.words < MOST_WORDS && memcmp (&twin, &state, sizeof twin) != 0;
       o.words++)
    gsl_ar_xoshiro_next (&twin);
  return o;
}

struct outcome
steered (const struct law_case *c, struct script s)
{
  const struct outcome plain = steered_on (c, s, GSL_AR_PORTABLE);

  FOR_KERNELS (simd)
    {
      const struct outcome o
          = simd == GSL_AR_PORTABLE ? plain : steered_on (c, s, simd);

      if (!same_bits (1, &o.x, &plain.x) || o.words != plain.words)
        check (false, "%s gives %.17g on %s, and %.17g without",
               case_label (c), o.x, gsl_ar_simd_name (simd), plain.x);
    }
  return plain;
}

static bool
is_near (const struct law_case *c, double x, long double want)
{
  return check_relative_error (x, (double)want)
         <= (catalog_is_count (catalog_find (c->name)) ? 0 : ROUNDING);
}

void
check_gives (const struct law_case *c, struct script s, long double want)
{
  const struct outcome o = steered (c, s);

  check (o.words == s.count && is_near (c, o.x, want),
         "%.17g from %zu words, for %.17Lg from %zu", o.x, o.words, want,
         s.count);
}

struct script
then_row (struct script s, double u)
{
  s = then_digits (s, u, 2);
  s.word[s.count - 2] |= s.word[s.count - 1] >> 32;
  return s;
}

/* The uniform U starts in the top BITS of the trial's first word, and goes
   on in a word of its own.  */
static struct script
then_verdict (struct script s, int bits, long double u)
{
  const long double coarse = floorl (ldexpl (u, bits));

  s.word[0] |= (uint64_t)coarse << (64 - bits);
  return then_uniform (s, (double)(ldexpl (u, bits) - coarse));
}

void
check_trial_from (const struct law_case *c, struct script s, int bits,
                  long double candidate, long double p, size_t after)
{
  const long double close = p * CHANCE_ROUNDING + 0x1p-62L;
  const long double tries[] = { p - close, p + close, p / 2, (1 + p) / 2 };

  check (p <= 1, "the chance of %.17Lg is %.17Lg", candidate, p);
  for (size_t i = 0; i < sizeof tries / sizeof *tries; i++)
    {
      const long double u = tries[i];

      if (u <= 0 || u >= 1 || fabsl (u - p) < close / 2)
        continue;

      const struct outcome o = steered (c, then_verdict (s, bits, u));
      const bool accepted = o.words <= s.count + 1 + after;
      check (accepted == (u < p)
                 && (!accepted || isnan (candidate)
                     || is_near (c, o.x, candidate)),
             "%.17Lg, of chance %.17Lg, against %.17Lg: %.17g from %zu words",
             candidate, p, u, o.x, o.words);
    }
}

void
check_trial (const struct law_case *c, struct script s, long double candidate,
             long double p, size_t after)
{
  check_trial_from (c, s, 12, candidate, p, after);
}
