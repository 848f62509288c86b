/* What must not change the variates of rows: the kernel, the floating-point
   mode, strides, the type of the output, and writing over a parameter.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#define _POSIX_C_SOURCE 200809L

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/mixture.h"
#include "support/modes.h"

#define MOST_ROWS (2 * GSL_AR_BLOCK_ROWS + 8)
#define WIDEST 5

/* The arguments of a call.  With no generator TYPE it goes by index.  */
struct call
{
  const gsl_ran_ar_law *law;
  const gsl_rng_type *type;
  size_t size;
  const double *column[CATALOG_MAX_PARAMS];
  size_t stride[CATALOG_MAX_PARAMS];
};

/* After the variates comes the generator's next number.  The last place shows
   a write beyond them.  */
static double want[MOST_ROWS + 2], got[MOST_ROWS + 2];

static void
run (const struct call *c, double x[])
{
  gsl_rng *r = c->type != NULL ? seeded_alloc (c->type, 1) : NULL;
  int status;

  x[c->size] = -1;
  IN_MODE (status = r != NULL ? gsl_ran_ar_each (r, c->law, c->size, x,
                                                 c->column, c->stride)
                              : gsl_ran_ar_each_at (1, c->law, 0, c->size, x,
                                                    c->column, c->stride));
  check (status == GSL_SUCCESS && x[c->size] == -1 && mode_was_kept (),
         "a call of %zu rows", c->size);
  x[c->size] = r != NULL ? (double)gsl_rng_get (r) : 0;
  gsl_rng_free (r);
}

static void
compare (const struct call *c, const char *what)
{
  run (c, got);
  check (same_bits (c->size + 1, got, want), "%zu rows, %s", c->size, what);
}

static void
test_kernels (const struct call *c)
{
  const enum gsl_ar_simd best = gsl_ar_simd_level ();

  for (enum gsl_ar_simd simd = GSL_AR_PORTABLE; simd <= best; simd++)
    {
      /* A short call keeps to the level that was last read.  */
      setenv ("GSL_AR_SIMD", gsl_ar_simd_name (simd), 1);
      check (gsl_ar_simd_level () == simd && gsl_ar_simd_recent () == simd,
             "the level is %s", gsl_ar_simd_name (simd));
      compare (c, gsl_ar_simd_name (simd));
    }
}

static void
test_modes (const struct call *c)
{
  for (int mode = 1; mode < MODES; mode++)
    compare (c, mode_choose (mode));
  mode_choose (0);
}

/* Each column is given no more memory than it needs, for the sanitizers.  */
static void
test_strides (struct call c, size_t count)
{
  double *spread[CATALOG_MAX_PARAMS];

  for (size_t j = 0; j < count; j++)
    {
      const size_t stride = 1 + (c.size + j) % WIDEST;
      const size_t length = (c.size - 1) * stride + 1;

      spread[j] = check_alloc (length - 1, sizeof (double));
      for (size_t i = 0; i < length; i++)
        spread[j][i] = i % stride == 0 ? c.column[j][i / stride] : NAN;
      c.column[j] = spread[j];
      c.stride[j] = stride;
    }
  compare (&c, "with strides");
  for (size_t j = 0; j < count; j++)
    free (spread[j]);
}

static void
test_in_place (struct call c, size_t j)
{
  memcpy (got, c.column[j], (c.stride[j] == 0 ? 1 : c.size) * sizeof *got);
  c.column[j] = got;
  compare (&c, "in place");
}

static void
test_counts (const struct call *c)
{
  static unsigned int k[MOST_ROWS + 1];
  struct gsl_ar_column columns[CATALOG_MAX_PARAMS];
  gsl_rng *r = seeded_alloc (c->type, 1);
  bool same = true;

  for (size_t j = 0; j < CATALOG_MAX_PARAMS; j++)
    columns[j] = gsl_ar_real_column (c->column[j], 1);
  k[c->size] = 77;
  gsl_ar_law_each (c->law, r, c->size, gsl_ar_counts (k), columns);
  for (size_t i = 0; i < c->size; i++)
    same &= k[i] == want[i];
  check (same && k[c->size] == 77, "%zu rows, as unsigned int", c->size);
  gsl_rng_free (r);
}

static struct call
call_of (const struct mixture *m, const gsl_rng_type *type, size_t size)
{
  struct call c = { m->law->law, type, size, { NULL }, { 1, 1, 1, 1 } };

  for (size_t j = 0; j < CATALOG_MAX_PARAMS; j++)
    c.column[j] = m->column[j] + m->size - size;
  return c;
}

static void
test_size (const struct mixture *m, const gsl_rng_type *type, size_t size)
{
  const struct call c = call_of (m, type, size);

  run (&c, want);
  test_kernels (&c);
  test_strides (c, m->count);
  test_in_place (c, size % m->count);
  if (size % 7 == 4)
    test_modes (&c);
  if (type != NULL && c.law->discrete)
    test_counts (&c);
}

/* A stride of 0 is a column of equal values, even if it is written over.  M
   must have all its rows alike.  */
static void
test_constants (const struct mixture *m, const gsl_rng_type *type)
{
  const unsigned int all = (1U << m->count) - 1;
  struct call c = call_of (m, type, GSL_AR_BLOCK_ROWS + 3);

  run (&c, want);
  for (unsigned int fixed = 1; fixed < all + (type == NULL); fixed++)
    {
      for (size_t j = 0; j < m->count; j++)
        c.stride[j] = fixed >> j & 1 ? 0 : 1;
      compare (&c, "with strides of 0");
      for (size_t j = 0; j < m->count; j++)
        test_in_place (c, j);
    }
}

/* With every stride 0, the call is the array's.  */
static void
test_array (const struct mixture *m, const double p[], size_t size)
{
  struct call c = call_of (m, gsl_rng_mt19937, size);
  gsl_rng *r = seeded_alloc (c.type, 1);

  for (size_t j = 0; j < m->count; j++)
    {
      c.column[j] = p + j;
      c.stride[j] = 0;
    }
  gsl_ar_law_array (c.law, r, size, gsl_ar_reals (want), p);
  want[size] = (double)gsl_rng_get (r);
  compare (&c, "as an array");
  test_kernels (&c);
  test_modes (&c);
  test_in_place (c, 0);
  gsl_rng_free (r);
}

static void
test (const gsl_rng *r, const struct catalog_law *law,
      const gsl_rng_type *type)
{
  struct mixture m = mixture_alloc (r, law, MOST_ROWS);

  check_group_begin ("%s on %s", law->name,
                     type != NULL ? type->name : "gsl_ran_ar_each_at");
  for (size_t size = 1; size <= 48; size++)
    test_size (&m, type, size);
  for (size_t size = 0; size < GSL_AR_MOST_LANES; size++)
    test_size (&m, type, GSL_AR_BLOCK_ROWS - 2 + size);
  test_size (&m, type, MOST_ROWS);
  for (size_t k = 0; type == gsl_rng_mt19937 && k < KINDS; k++)
    {
      test_array (&m, m.cases[k].params, k % 2 == 0 ? 13 : MOST_ROWS);
      test_array (&m, m.cases[k].params, 43);
    }

  /* Rows that are all alike are never packed.  */
  for (size_t i = 0; i < MOST_ROWS; i++)
    mixture_set (&m, i, m.cases[0].params);
  for (size_t size = 40; size < 40 + GSL_AR_MOST_LANES; size++)
    test_size (&m, type, size);
  test_constants (&m, type);
  check_group_end ();
  mixture_free (&m);
}

int
main (void)
{
  check_begin ();
  modes_begin ();
  gsl_rng *r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  FOR_LAWS (law)
    {
      test (r, law, gsl_rng_xoshiro256x8);
      test (r, law, gsl_rng_mt19937);
      test (r, law, NULL);
    }
  gsl_rng_free (r);
  return check_end ();
}
