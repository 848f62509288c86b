/* Bits from other generators: blocks of mt19937, odd ranges, and the draws
   that take more bits only when they must.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <limits.h>
#include <math.h>
#include <string.h>

#include "rng/source.h"
#include "support/sample.h"

static bool
same_state (const gsl_rng *a, const gsl_rng *b)
{
  return memcmp (a->state, b->state, gsl_rng_size (a)) == 0;
}

static void
test_mt_blocks (enum gsl_ar_simd simd)
{
  static const size_t sizes[]
      = { 0, 1, 311, 312, 313, 5, 624, 1000, 936, 311 };
  gsl_rng *ours = seeded_alloc (gsl_rng_mt19937, 3);
  gsl_rng *theirs = gsl_rng_clone (ours);
  struct gsl_ar_source source;

  gsl_ar_source_open (&source, ours, simd);
  check (source.mt19937, "this GSL's mt19937 is read in blocks");
  check_group_begin ("%s blocks equal gsl_rng_get", gsl_ar_simd_name (simd));
  for (size_t round = 0; round < 40; round++)
    {
      const size_t n = sizes[round % 10];
      uint64_t words[1000];
      uint32_t halves[2000];

      gsl_ar_source_words (&source, n, words);
      memcpy (halves, words, n * sizeof *words);
      for (size_t i = 0; i < 2 * n; i++)
        check (halves[i] == gsl_rng_get (theirs), "output %zu of %zu", i,
               2 * n);
      check (same_state (ours, theirs), "state after %zu words", n);
      if (round > 10)
        check (gsl_ar_bits (ours) == gsl_rng_get (theirs),
               "an odd one between");
    }
  for (int i = 0; i < 2000; i++)
    check (gsl_ar_bits (ours) == gsl_rng_get (theirs)
               && same_state (ours, theirs),
           "single output %d", i);
  check_group_end ();
  gsl_rng_free (ours);
  gsl_rng_free (theirs);
}

/* Bits, words and half words in an order that brings each to the end of a
   generation, with one number left and with none.  */
static void
test_mt_singly (enum gsl_ar_simd simd)
{
  gsl_rng *ours = seeded_alloc (gsl_rng_mt19937, 4);
  gsl_rng *theirs = gsl_rng_clone (ours);

  gsl_ar_simd_last = (int)simd;
  check_group_begin ("%s single draws equal gsl_rng_get",
                     gsl_ar_simd_name (simd));
  for (int i = 0; i < 8 * GSL_AR_MT_SIZE; i++)
    {
      /* A pass takes five numbers, which is prime to 624.  */
      const uint64_t low = gsl_rng_get (theirs);
      const uint64_t high = gsl_rng_get (theirs);

      /* The first draw of a program finds the type not yet trusted.  */
      if (i % 7 == 0)
        gsl_ar_mt_trusted = NULL;
      check (gsl_ar_word (ours) == (high << 32 | low), "word %d", i);
      check (same_state (ours, theirs), "state after word %d", i);
      check (gsl_ar_bits (ours) == gsl_rng_get (theirs), "bits %d", i);
      check (gsl_ar_half_word (ours) == gsl_rng_get (theirs), "half %d", i);
      check (gsl_rng_get (ours) == gsl_rng_get (theirs), "GSL's own %d", i);
    }
  check_group_end ();
  gsl_rng_free (ours);
  gsl_rng_free (theirs);
}

static const gsl_rng_type *real_mt;

static unsigned long
inverted_get (void *state)
{
  return real_mt->get (state) ^ UINT32_MAX;
}

/* Its outputs are right, but it makes each generation a call early.  */
static unsigned long
eager_get (void *state)
{
  struct gsl_ar_mt *mt = state;
  const unsigned long number = real_mt->get (state);

  if (mt->used == GSL_AR_MT_SIZE)
    {
      real_mt->get (state);
      mt->used = 0;
    }
  return number;
}

/* TYPE stands in for the mt19937 of some other release of GSL.  */
static void
test_foreign (const gsl_rng_type *type, const char *difference)
{
  gsl_rng *ours = seeded_alloc (type, 5);
  gsl_rng *theirs = gsl_rng_clone (ours);

  gsl_rng_mt19937 = type;
  check_group_begin ("an mt19937 with %s is read by calls", difference);
  for (int i = 0; i < 2 * GSL_AR_MT_SIZE; i++)
    {
      check (gsl_ar_bits (ours) == gsl_rng_get (theirs)
                 && same_state (ours, theirs),
             "output %d", i);
      check (!gsl_ar_mt_verified (ours), "verdict %d", i);
    }
  check_group_end ();
  gsl_rng_mt19937 = real_mt;
  gsl_rng_free (ours);
  gsl_rng_free (theirs);
}

/* Neither a type that only looks like mt19937, nor a GSL whose mt19937 reads
   its state differently, may be read directly.  A verdict is kept by the
   address of the type, so each of these has its own for good.  */
static void
test_mt_doubt (void)
{
  static gsl_rng_type copy, larger, inverted, eager;

  real_mt = gsl_rng_mt19937;
  copy = larger = inverted = eager = *real_mt;
  larger.size++;
  inverted.get = inverted_get;
  eager.get = eager_get;

  gsl_rng *r = gsl_rng_alloc (&copy);
  check (!gsl_ar_mt_verified (r), "a copy of the type is not trusted");
  gsl_rng_mt19937 = &copy;
  check (gsl_ar_mt_verified (r), "unless it is GSL's");
  ((struct gsl_ar_mt *)r->state)->used = -1;
  check (!gsl_ar_mt_verified (r) && !gsl_ar_mt_holds (r, 1),
         "a negative index is not trusted");
  ((struct gsl_ar_mt *)r->state)->used = GSL_AR_MT_SIZE + 1;
  check (!gsl_ar_mt_verified (r) && !gsl_ar_mt_holds (r, 1),
         "nor is one beyond the end");
  gsl_rng_free (r);

  test_foreign (&larger, "another size");
  test_foreign (&inverted, "other outputs");
  test_foreign (&eager, "another index");
}

/* Every byte of a word must be uniform, on every generator.  */
static void
test_generator (const gsl_rng_type *type)
{
  gsl_rng *r = seeded_alloc (type, 7);
  uint64_t counts[9][256] = { { 0 } };
  double uniform[256];

  for (size_t i = 0; i < 256; i++)
    uniform[i] = 1.0 / 256;
  for (size_t i = check_scaled (30000); i > 0; i--)
    {
      const uint64_t word = gsl_ar_word (r);

      for (size_t byte = 0; byte < 8; byte++)
        counts[byte][word >> 8 * byte & 255]++;
      counts[8][gsl_ar_bits (r) >> 24]++;
    }
  check_group_begin ("uniform bytes from %s", type->name);
  for (size_t byte = 0; byte < 9; byte++)
    check_fit (256, counts[byte], uniform, "byte %zu", byte);
  check_group_end ();
  gsl_rng_free (r);
}

#if ULONG_MAX > UINT32_MAX
/* A congruential generator modulo 2^64.  Its low byte has the period 256.  */
static unsigned long
congruential_get (void *state)
{
  unsigned long *x = state;

  return *x = *x * 6364136223846793005UL + 1;
}

static void
congruential_set (void *state, unsigned long seed)
{
  *(unsigned long *)state = seed;
}

static const gsl_rng_type congruential = { .name = "a 64-bit LCG",
                                           .max = ULONG_MAX,
                                           .size = sizeof (unsigned long),
                                           .set = congruential_set,
                                           .get = congruential_get };

/* Each way of reading takes one call for up to 64 bits, and none shows the
   period of the low bits.  */
static void
test_64_bits (void)
{
  enum
  {
    PERIOD = 256
  };
  gsl_rng *ours = seeded_alloc (&congruential, 6);
  gsl_rng *theirs = gsl_rng_clone (ours);
  struct gsl_ar_source source;
  uint64_t words[2 * PERIOD];
  int repeats = 0;

  gsl_ar_source_open (&source, ours, gsl_ar_simd_level ());
  gsl_ar_source_words (&source, sizeof words / sizeof *words, words);
  check_group_begin ("64 bits a call");
  for (size_t i = 0; i < sizeof words / sizeof *words; i++)
    check (words[i] == gsl_ar_word (theirs), "word %zu of a block", i);
  check (gsl_ar_word (ours) == gsl_ar_mix (gsl_rng_get (theirs)), "a word");
  check (gsl_ar_bits (ours) == gsl_ar_word (theirs) >> 32, "32 bits");
  check (gsl_ar_half_word (ours) == (uint32_t)gsl_ar_word (theirs), "a half");
  check (same_state (ours, theirs), "the calls made");

  /* One is expected, and more than 12 have a chance of 6e-11.  */
  for (size_t i = 0; i < PERIOD; i++)
    repeats += (uint8_t)words[i] == (uint8_t)words[i + PERIOD];
  check (repeats <= 12, "the low byte repeats %d times", repeats);
  check_group_end ();
  gsl_rng_free (ours);
  gsl_rng_free (theirs);
  test_generator (&congruential);
}
#endif

static unsigned long
counter_get (void *state)
{
  unsigned long *counter = state;

  return 5 + (*counter)++ % 100;
}

/* A generator that counts through its range, 5 to 104, shows any bias in how
   the range is cut.  It yields 2 bits a call, so 16 calls make a result.  */
static void
test_odd_range (void)
{
  const gsl_rng_type type = { .min = 5, .max = 104, .get = counter_get };
  unsigned long counter = 0;
  const gsl_rng r = { &type, &counter };
  int seen[4] = { 0 };

  while (counter < 100 * 16 - 16)
    for (uint64_t bits = gsl_ar_collect (&r, 32) | UINT64_C (1) << 32;
         bits > 1; bits >>= 2)
      seen[bits & 3]++;
  check (seen[0] > 0 && seen[0] == seen[1] && seen[1] == seen[2]
             && seen[2] == seen[3],
         "an odd range is cut evenly: %d %d %d %d", seen[0], seen[1], seen[2],
         seen[3]);
}

static void
test_chance (double p, const uint32_t script[3], bool want, size_t calls)
{
  gsl_rng *r = scripted_alloc (script, 3, 1);
  const bool got = gsl_ar_chance (r, p);

  check (got == want && scripted_calls (r) == calls,
         "chance %a against %x %x %x", p, script[0], script[1], script[2]);
  gsl_rng_free (r);
}

int
main (void)
{
  check_begin ();
  for (enum gsl_ar_simd simd = GSL_AR_PORTABLE; simd <= gsl_ar_simd_level ();
       simd++)
    {
      test_mt_blocks (simd);
      test_mt_singly (simd);
    }
  test_mt_doubt ();
  for (const gsl_rng_type **type = gsl_rng_types_setup (); *type != NULL;
       type++)
    test_generator (*type);
  test_odd_range ();
#if ULONG_MAX > UINT32_MAX
  test_64_bits ();
#endif

  test_chance (0.5, (uint32_t[3]){ 0x7fffffff }, true, 1);
  test_chance (0.5, (uint32_t[3]){ 0x80000000 }, false, 1);
  test_chance (1, (uint32_t[3]){ UINT32_MAX }, true, 1);
  test_chance (0, (uint32_t[3]){ 0 }, false, 1);
  test_chance (NAN, (uint32_t[3]){ 0 }, false, 1);
  test_chance (0x3p-96, (uint32_t[3]){ 0, 0, 2 }, true, 3);
  test_chance (0x3p-96, (uint32_t[3]){ 0, 0, 3 }, false, 3);
  check (gsl_ar_fraction (0) > 0 && gsl_ar_fraction (UINT64_MAX) < 1,
         "a fraction is neither 0 nor 1");
  return check_end ();
}
