/* The ziggurats in lanes decide as the single draws do, which
   tests/steered/reals.c holds to the exact rule.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "laws/ziggurat.h"

#include "lanes/block.h"

#define BLOCKS 300

struct ziggurat
{
  const char *name;
  int bits; /* that place the point */
  bool (*point) (uint64_t word, size_t *layer, double *x);
  gsl_ar_edge *edge;
};

static bool
is_inside (const struct ziggurat *z, uint64_t word)
{
  size_t layer;
  double x;

  return z->point (word, &layer, &x);
}

/* The words are neighbours on either side of where the edge of a layer starts,
   found by halving between the words INSIDE and OUTSIDE.  */
static void
check_start_of_edge (const struct ziggurat *z, uint64_t inside,
                     uint64_t outside)
{
  const struct law_case c = { z->name, { 1 } };

  for (int bit = GSL_AR_LAYER_BITS + z->bits - 1; bit >= GSL_AR_LAYER_BITS;
       bit--)
    {
      const uint64_t step = UINT64_C (1) << bit;
      const bool up = inside < outside;

      if (step <= (up ? outside - inside : inside - outside)
          && is_inside (z, up ? inside + step : inside - step))
        inside = up ? inside + step : inside - step;
    }

  const uint64_t cell = GSL_AR_LAYERS;
  const uint64_t next = inside < outside ? inside + cell : inside - cell;
  size_t layer;
  double x;

  z->point (inside, &layer, &x);

  const struct outcome o = steered (&c, (struct script){ 1, { inside } });
  check (o.words == 1 && o.x == x, "%.17g in layer %zu", x, layer);
  check (steered (&c, (struct script){ 1, { next } }).words > 1,
         "the point after %.17g in layer %zu", x, layer);
}

/* The top layer is all edge.  */
static void
test_edges (const struct ziggurat *z, bool is_signed)
{
  const uint64_t top = ((UINT64_C (1) << z->bits) - 1) * GSL_AR_LAYERS;
  const uint64_t zero = is_signed ? (top + GSL_AR_LAYERS) / 2 : 0;

  check_group_begin ("where the edges of %s start", z->name);
  for (uint64_t layer = 0; layer + 1 < GSL_AR_LAYERS; layer++)
    {
      check_start_of_edge (z, zero | layer, top | layer);
      if (is_signed)
        check_start_of_edge (z, zero | layer, layer);
    }
  check_group_end ();
}

/* A block takes a word for each row, and then settles its edges in order.  */
static void
check_block (const struct ziggurat *z, enum gsl_ar_simd simd, const gsl_rng *r,
             size_t n)
{
  static double scale[GSL_AR_BLOCK_ROWS], got[GSL_AR_BLOCK_ROWS],
      want[GSL_AR_BLOCK_ROWS];
  static uint64_t words[GSL_AR_BLOCK_ROWS];
  gsl_rng *twin = gsl_rng_clone (r);

  for (size_t i = 0; i < n; i++)
    words[i] = gsl_ar_word (twin);
  for (size_t i = 0; i < n; i++)
    {
      size_t layer;
      double x;

      scale[i] = 1 + spread ((int)i);
      want[i]
          = scale[i]
            * (z->point (words[i], &layer, &x) ? x : z->edge (twin, layer, x));
    }
  block_draw (catalog_find (z->name)->law, simd, r, n,
              (const double *[]){ scale }, got);
  check (same_bits (n, got, want) && same_generator (r, twin),
         "%zu rows on %s", n, gsl_ar_simd_name (simd));
  gsl_rng_free (twin);
}

/* In a short block the last row fills the spare lanes, and must be settled
   only once.  */
static void
test_blocks (const struct ziggurat *z)
{
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);

  check_group_begin ("blocks of %s", z->name);
  FOR_KERNELS (simd)
    for (size_t i = 0; i < BLOCKS; i++)
      {
        check_block (z, simd, r, GSL_AR_BLOCK_ROWS - i);
        for (size_t n = 1; n <= (size_t)2 * GSL_AR_MOST_LANES; n++)
          check_block (z, simd, r, n);
      }
  check_group_end ();
  gsl_rng_free (r);
}

static bool
normal_point (uint64_t word, size_t *layer, double *x)
{
  return gsl_ar_normal_point (word, layer, x);
}

static bool
exponential_point (uint64_t word, size_t *layer, double *x)
{
  return gsl_ar_exponential_point (word, layer, x);
}

int
main (void)
{
  const struct ziggurat normal = { "gaussian-ar", GSL_AR_NORMAL_BITS,
                                   normal_point, gsl_ar_normal_edge };
  const struct ziggurat exponential
      = { "exponential-ar", GSL_AR_EXPONENTIAL_BITS, exponential_point,
          gsl_ar_exponential_edge };

  check_begin ();
  test_edges (&normal, true);
  test_edges (&exponential, false);
  test_blocks (&normal);
  test_blocks (&exponential);
  return check_end ();
}
