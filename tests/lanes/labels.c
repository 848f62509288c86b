/* No row of gsl_ran_ar_each_at is given the same random word twice.

   A word is a hash of the row and of the labels on the way to the place that
   asks for it, so two parts of a method that share a label get the same word.
   A sample would seldom show that.  Here the linker sends each request for
   words through this file, which looks for a repeat among them.  It also
   drives the rows into rounds that they would take years to reach by chance.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#define _POSIX_C_SOURCE 200809L

#include <stdlib.h>
#include <string.h>
#include <gsl/gsl_cdf.h>

#include "support/mixture.h"

enum
{
  ROWS = 64, /* in a call: one task, so one thread */
  SETS = 32, /* of such rows */

  /* Each set is drawn until it has taken this many words.  A branch that one
     row in 4096 takes, as inverse Gaussians have, is then met dozens of times.
   */
  SET_WORDS = 8192,
  MOST_CALLS = SET_WORDS / ROWS, /* enough, at one word a row */

  /* A method accepts at least half of its trials, so a row needs more rounds
     than this with a chance of at most 2^-64.  */
  DEEP_ROUNDS = 64,
  DEEP_LABEL = DEEP_ROUNDS * GSL_AR_ROUND_LABELS,

  /* The places in the hash table, of which a call may fill half.  */
  PLACES = 1 << 20
};

static gsl_rng *r;

/* The words of the present call.  A row that is left to the single draw reads
   only the high half of each, which is kept with a low half of 0.  */
static struct
{
  uint64_t word[PLACES];
  uint32_t filled[PLACES / 2];
  size_t wholes, halves;
} seen;

/* Over all calls for one law and kernel.  */
static struct tally
{
  size_t wholes, halves;
  size_t repeats;      /* of a whole word */
  size_t half_repeats; /* of a high half, where one of the two is no more */
  double half_pairs;   /* how many such pairs could have matched */
  uint64_t greatest_label;
} tally;

static bool
is_half (uint64_t word)
{
  return (uint32_t)word == 0;
}

/* Words with the same high half start at the same place, and so meet.  */
static void
note (uint64_t word)
{
  size_t place = (size_t)(word >> 32) % PLACES;

  for (; seen.word[place] != 0; place = (place + 1) % PLACES)
    if (seen.word[place] >> 32 == word >> 32)
      {
        const bool half = is_half (word) || is_half (seen.word[place]);

        tally.half_repeats += half;
        tally.repeats += !half && seen.word[place] == word;
        if (seen.word[place] == word)
          return;
      }
  if (seen.wholes + seen.halves == PLACES / 2)
    abort ();
  seen.word[place] = word;
  seen.filled[seen.wholes + seen.halves] = (uint32_t)place;
  ++*(is_half (word) ? &seen.halves : &seen.wholes);
}

/* Tally the words of a call, and empty the table.  */
static void
end_call (void)
{
  tally.wholes += seen.wholes;
  tally.halves += seen.halves;
  tally.half_pairs
      += (double)seen.halves * ((double)seen.wholes + (double)seen.halves / 2);
  for (size_t i = 0; i < seen.wholes + seen.halves; i++)
    seen.word[seen.filled[i]] = 0;
  seen.wholes = seen.halves = 0;
}

/* Whether each row is to repeat its first trial.  One that is rejected then
   goes through DEEP_ROUNDS in every stage, and one that misses its bounds is
   discarded as often as the method allows.  */
static bool repeating;

/* Note the WORDS that the library made for ROWS, and perhaps change them.  A
   label that wraps round could reject for ever, so a fault ends the repeats.
 */
static void
intercept (const struct gsl_ar_rows *rows, uint64_t label, uint64_t words[])
{
  for (size_t i = 0; i < rows->n; i++)
    {
      note (words[i]);
      tally.greatest_label = GSL_MAX (tally.greatest_label, label);
      if (tally.repeats > 0)
        words[i] = gsl_ar_word (r);
      else if (repeating && label < DEEP_LABEL)
        words[i] = gsl_ar_subkey (rows->tag[i], label % GSL_AR_ROUND_LABELS);
    }

  /* The last row fills its vector.  */
  for (size_t i = rows->n; i % GSL_AR_MOST_LANES != 0; i++)
    words[i] = words[i - 1];
}

typedef void words_t (const struct gsl_ar_rows *rows, uint64_t label,
                      uint64_t words[]);

#define INTERCEPT(name)                                                       \
  words_t __real_##name, __wrap_##name;                                       \
  void __wrap_##name (const struct gsl_ar_rows *rows, uint64_t label,         \
                      uint64_t words[])                                       \
  {                                                                           \
    __real_##name (rows, label, words);                                       \
    intercept (rows, label, words);                                           \
  }

INTERCEPT (gsl_ar_words_portable)
#if GSL_AR_X86
INTERCEPT (gsl_ar_words_avx2)
INTERCEPT (gsl_ar_words_avx512)
#endif

/* The state is the generator that the library made for a single draw.  Its
   numbers are not passed on: if they cycled, the draw might never end.  */
static unsigned long
noting_get (void *state)
{
  note ((uint64_t)gsl_rng_get (state) << 32);
  return (unsigned long)(gsl_ar_word (r) >> 32);
}

typedef int finish_t (const gsl_ran_ar_law *law, const gsl_rng *from,
                      size_t size, struct gsl_ar_output out, const double p[],
                      bool tried, size_t done);

finish_t __real_gsl_ar_law_finish, __wrap_gsl_ar_law_finish;

int
__wrap_gsl_ar_law_finish (const gsl_ran_ar_law *law, const gsl_rng *from,
                          size_t size, struct gsl_ar_output out,
                          const double p[], bool tried, size_t done)
{
  static const gsl_rng_type noting
      = { "noting", UINT32_MAX, 0, sizeof (gsl_rng), NULL, noting_get, NULL };
  gsl_rng own = *from;

  return __real_gsl_ar_law_finish (law, &(gsl_rng){ &noting, &own }, size, out,
                                   p, tried, done);
}

/* Moderate rows, and far-flung ones to take the other branches.  */
static void
choose_rows (const struct catalog_law *law,
             double columns[CATALOG_MAX_PARAMS][ROWS])
{
  struct mixture m = { 0 };

  if (!law->law->is_sum)
    m = mixture_alloc (r, law, ROWS);
  for (size_t i = 0; i < ROWS; i++)
    {
      const struct law_case c = law->law->is_sum || i % 2 == 0
                                    ? moderate_case (r, law)
                                    : m.cases[m.kind[i]];

      for (size_t j = 0; j < CATALOG_MAX_PARAMS; j++)
        columns[j][i] = c.params[j];
    }
  mixture_free (&m);
}

static int
never (const double p[])
{
  (void)p;
  return 0;
}

static void
draw_set (const struct catalog_law *law)
{
  double p[CATALOG_MAX_PARAMS][ROWS], x[ROWS];
  const size_t enough = tally.wholes + tally.halves + SET_WORDS;

  /* Without a quick draw, every single draw goes to gsl_ar_law_finish.  */
  gsl_ran_ar_law slow = *law->law;
  slow.ordinary = never;

  choose_rows (law, p);
  for (size_t call = 0;
       call < MOST_CALLS && (call < 2 || tally.wholes + tally.halves < enough);
       call++)
    {
      repeating = call == 0;
      gsl_ran_ar_each_at (gsl_ar_word (r), &slow, gsl_ar_word (r) / 2, ROWS, x,
                          (const double *[]){ p[0], p[1], p[2], p[3] },
                          unit_strides);
      end_call ();
    }
}

static void
check_kernel (const struct catalog_law *law, enum gsl_ar_simd simd)
{
  const bool has_kernel = law->law->kernel[simd] != NULL;

  check_group_begin ("%s uses no word twice, on %s", law->name,
                     gsl_ar_simd_name (simd));
  setenv ("GSL_AR_SIMD", gsl_ar_simd_name (simd), 1);
  tally = (struct tally){ 0 };
  for (size_t i = GSL_MAX (check_scaled (SETS), SETS); i > 0; i--)
    draw_set (law);

  /* Halves may match by chance.  For whole words that chance is far below
     CHECK_FALSE_ALARM.  */
  const double expected = tally.half_pairs * 0x1p-32;
  check (tally.repeats == 0, "%zu of %zu words were used again", tally.repeats,
         tally.wholes);
  check (
      tally.half_repeats == 0
          || gsl_cdf_poisson_Q ((unsigned int)tally.half_repeats - 1, expected)
                 > CHECK_FALSE_ALARM,
      "%zu numbers of single draws were used again, and %.2g would be by "
      "chance",
      tally.half_repeats, expected);

  /* The test must have reached what it is for.  */
  check (has_kernel == (tally.wholes > 0), "the kernel took %zu words",
         tally.wholes);
  check (tally.halves > 0 || (has_kernel && !law->law->is_sum),
         "no row was left to the single draw");
  check (tally.greatest_label < GSL_AR_ROUND_LABELS
             || tally.greatest_label >= DEEP_LABEL,
         "the rounds stopped at label %ju", (uintmax_t)tally.greatest_label);
  check_group_end ();
}

int
main (void)
{
  const enum gsl_ar_simd best = gsl_ar_simd_level ();

  check_begin ();
  r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  for (const struct catalog_law *law = catalog_with_sums (); law->name != NULL;
       law++)
    for (enum gsl_ar_simd simd = GSL_AR_PORTABLE;
         catalog_has_array (law) && simd <= best; simd++)
      check_kernel (law, simd);
  gsl_rng_free (r);
  return check_end ();
}
