/* The typed draws of every law against the calls by name, and the rest of
   gsl_ar_law.h.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <string.h>

#include "support/mixture.h"

#define ROWS 1100

/* A law's rows, and two generators that are kept in step.  */
static struct mixture m;
static gsl_rng *r, *twin;

/* Column j has the stride j + 1, in both types.  */
static double reals[CATALOG_MAX_PARAMS][ROWS * CATALOG_MAX_PARAMS];
static unsigned int counts[CATALOG_MAX_PARAMS][ROWS * CATALOG_MAX_PARAMS];

static double got[ROWS], want[ROWS];

static void
begin (const char *name)
{
  const gsl_ran_ar_law *law = gsl_ran_ar_law_find (name);

  FOR_LAWS (row)
    if (row->law == law)
      m = mixture_alloc (r, row, ROWS);
  gsl_rng_memcpy (twin, r);
  for (size_t j = 0; j < m.count; j++)
    for (size_t i = 0; i < ROWS; i++)
      {
        reals[j][i * (j + 1)] = m.column[j][i];
        counts[j][i * (j + 1)]
            = law->integer[j] ? (unsigned int)m.column[j][i] : 0;
      }
  check_group_begin ("the typed draws of %s", name);
}

static void
compare (size_t n, const char *what)
{
  bool same = same_generator (r, twin);

  for (size_t i = 0; i < n; i++)
    same &= got[i] == want[i];
  check (same, "%s, %zu variates", what, n);
}

static void
compare_fixed (size_t n, const double p[], const char *what)
{
  gsl_ran_ar_each (twin, m.law->law, n, want,
                   (const double *[]){ p, p + 1, p + 2, p + 3 }, zero_strides);
  compare (n, what);
}

static void
compare_sampler (gsl_ran_ar_t *s, const double p[])
{
  gsl_ran_ar_t *by_name = gsl_ran_ar_alloc (m.law->law, p);

  gsl_ran_ar_fill (r, s, ROWS, got);
  gsl_ran_ar_fill (twin, by_name, ROWS, want);
  compare (ROWS, "_alloc");
  gsl_ran_ar_free (by_name);
  gsl_ran_ar_free (s);
}

/* A pattern of parameters is a macro that applies D or U, for a double or an
   unsigned int, to the place of each.  */
#define D_(D, U) D (0)
#define U_(D, U) U (0)
#define DD(D, U) D (0), D (1)
#define DU(D, U) D (0), U (1)
#define DDD(D, U) D (0), D (1), D (2)
#define UUU(D, U) U (0), U (1), U (2)
#define DDDD(D, U) D (0), D (1), D (2), D (3)
#define DUDD(D, U) D (0), U (1), D (2), D (3)

#define REAL(j) double
#define COUNT(j) unsigned int
#define REALS(j) const double *, size_t
#define COUNTS(j) const unsigned int *, size_t
#define A_REAL(j) p[j]
#define A_COUNT(j) (unsigned int)p[j]
#define THE_REALS(j) reals[j], (j) + 1
#define THE_COUNTS(j) counts[j], (j) + 1

typedef double real;
typedef unsigned int count;

/* The types of variate and the patterns that laws have.  */
/* clang-format off */
#define SIGNATURES(X)                                                         \
  X (count, D_) X (count, DD) X (count, DU) X (count, DDD) X (count, DDDD)    \
  X (count, UUU) X (real, D_)                                                 \
  X (count, DUDD) X (real, U_) X (real, DD) X (real, DDD) X (real, DDDD)
/* clang-format on */

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types.  */
#define DEFINE_TEST(T, PATTERN)                                               \
  typedef T draw_##T##_##PATTERN (const gsl_rng *, PATTERN (REAL, COUNT));    \
  static void test_##T##_##PATTERN (                                          \
      draw_##T##_##PATTERN *draw,                                             \
      int (*array) (const gsl_rng *, size_t, T *, PATTERN (REAL, COUNT)),     \
      int (*each) (const gsl_rng *, size_t, T *, PATTERN (REALS, COUNTS)),    \
      gsl_ran_ar_t *(*alloc) (PATTERN (REAL, COUNT)))                         \
  {                                                                           \
    static T x[ROWS];                                                         \
                                                                              \
    for (size_t k = 0; k < KINDS; k++)                                        \
      {                                                                       \
        const double *p = m.cases[k].params;                                  \
        const size_t n = k % 2 == 0 ? ROWS : k;                               \
                                                                              \
        got[0] = draw (r, PATTERN (A_REAL, A_COUNT));                         \
        compare_fixed (1, p, "a single draw");                                \
        array (r, n, x, PATTERN (A_REAL, A_COUNT));                           \
        for (size_t i = 0; i < n; i++)                                        \
          got[i] = x[i];                                                      \
        compare_fixed (n, p, "_array");                                       \
        each (r, n, x, PATTERN (THE_REALS, THE_COUNTS));                      \
        for (size_t i = 0; i < n; i++)                                        \
          got[i] = x[i];                                                      \
        mixture_each (&m, twin, 0, n, want);                                  \
        compare (n, "_each");                                                 \
        compare_sampler (alloc (PATTERN (A_REAL, A_COUNT)), p);               \
      }                                                                       \
  }
#define CHOOSE_TEST(T, PATTERN) , draw_##T##_##PATTERN * : test_##T##_##PATTERN
/* NOLINTEND(bugprone-macro-parentheses) */

SIGNATURES (DEFINE_TEST)

static void
test_draws (void)
{
#define LAW(name)                                                             \
  if (!gsl_ar_##name##_law.is_sum)                                            \
    {                                                                         \
      begin (#name);                                                          \
      _Generic (&gsl_ran_##name SIGNATURES (CHOOSE_TEST)) (                   \
          gsl_ran_##name, gsl_ran_##name##_array, gsl_ran_##name##_each,      \
          gsl_ran_##name##_alloc);                                            \
      check_group_end ();                                                     \
      mixture_free (&m);                                                      \
    }
#include "laws/list.h"
#undef LAW
}

/* An unsigned column with a stride of 1 or 0, and one that is written over. */
static void
test_unsigned_column (size_t stride)
{
  static unsigned int k[ROWS];
  static double p[ROWS], n[ROWS];

  for (unsigned int i = 0; i < ROWS; i++)
    {
      n[i] = k[i] = i % 2 == 0 ? UINT32_MAX - i : i;
      p[i] = (double)i / ROWS;
    }
  gsl_ran_binomial_ar_each (r, ROWS, k, p, 1, k, stride);
  gsl_ran_ar_each (twin, gsl_ran_ar_law_find ("binomial_ar"), ROWS, want,
                   (const double *[]){ p, n }, (size_t[]){ 1, stride });
  for (size_t i = 0; i < ROWS; i++)
    got[i] = k[i];
  compare (ROWS, "thinning in place");
}

static void
test_accessors (void)
{
  const gsl_ran_ar_law *law;
  size_t laws = 0;

  check_group_begin ("every law is found under its name");
  for (; (law = gsl_ran_ar_law_get (laws)) != NULL; laws++)
    {
      const char *name = gsl_ran_ar_law_name (law);
      const size_t n = gsl_ran_ar_law_param_count (law);

      check (gsl_ran_ar_law_find (name) == law && n > 0
                 && gsl_ran_ar_law_param_name (law, n - 1) != NULL
                 && gsl_ran_ar_law_param_name (law, n) == NULL
                 && !gsl_ran_ar_law_param_is_integer (law, n)
                 && gsl_ran_ar_law_param_name (law, SIZE_MAX) == NULL,
             "%s", name);
    }
  check_group_end ();
  for (const struct catalog_law *row = catalog_with_sums (); row->name != NULL;
       row++)
    laws -= catalog_has_array (row);
  check (laws == 0, "the tests walk them all");
  check (gsl_ran_ar_law_get (SIZE_MAX) == NULL
             && gsl_ran_ar_law_find ("binomial_") == NULL
             && gsl_ran_ar_law_find ("") == NULL
             && gsl_ran_ar_law_find (NULL) == NULL,
         "an unknown law is NULL, with no error");

  law = gsl_ran_ar_law_find ("binomial_trunc");
  check (gsl_ran_ar_law_is_discrete (law)
             && !gsl_ran_ar_law_is_discrete (gsl_ran_ar_law_find ("beta_ar"))
             && gsl_ran_ar_law_param_count (law) == 4
             && strcmp (gsl_ran_ar_law_param_name (law, 1), "n") == 0
             && gsl_ran_ar_law_param_is_integer (law, 1)
             && !gsl_ran_ar_law_param_is_integer (law, 2),
         "the description of binomial_trunc");
  REFUSED (gsl_ran_ar_law_name (NULL) == NULL, 1, GSL_EDOM, "law");
  REFUSED (gsl_ran_ar_law_is_discrete (NULL), 0, GSL_EDOM, "law");
  REFUSED (gsl_ran_ar_law_param_count (NULL), 0, GSL_EDOM, "law");
  REFUSED (gsl_ran_ar_law_param_name (NULL, 0) == NULL, 1, GSL_EDOM, "law");
  REFUSED (gsl_ran_ar_law_param_is_integer (NULL, 0), 0, GSL_EDOM, "law");
  REFUSED (gsl_ran_ar_alloc (NULL, want) == NULL, 1, GSL_EDOM, "law");
  REFUSED (gsl_ran_ar_alloc (law, NULL) == NULL, 1, GSL_EDOM, "params");
  REFUSED (gsl_ran_ar_alloc (law, GSL_AR_PARAMS (0.5, 2.5, 0, 9)) == NULL, 1,
           GSL_EDOM, "n ");
}

#define EVAL_REFUSED(code, word, ...)                                         \
  (REFUSED (gsl_ran_ar_eval (__VA_ARGS__), code, code, word),                 \
   check (y[0] == -1 && y[1] == -1, "nothing is written for \"%s\"", word))

static void
test_eval (void)
{
  const gsl_ran_ar_law *law = gsl_ran_ar_law_find ("tpoisson");
  const gsl_ran_ar_function_t P = GSL_RAN_AR_P;
  const double x[] = { 1, 2, 3, NAN }, mu[] = { 2, 5, -1 };
  const double *const params[] = { mu }, *const none[] = { NULL };
  const size_t *one = unit_strides, *zero = zero_strides;
  double y[] = { -1, -1, -1, -1 };

  EVAL_REFUSED (GSL_EDOM, "law", NULL, P, 2, y, x, 1, params, one);
  EVAL_REFUSED (GSL_EDOM, "f ", law, (gsl_ran_ar_function_t)15, 2, y, x, 1,
                params, one);
  EVAL_REFUSED (GSL_EDOM, "NULL", law, P, 2, NULL, x, 1, params, one);
  EVAL_REFUSED (GSL_EDOM, "x is NULL", law, P, 2, y, NULL, 1, params, one);
  EVAL_REFUSED (GSL_EDOM, "params", law, P, 2, y, x, 1, NULL, one);
  EVAL_REFUSED (GSL_EDOM, "mu is NULL", law, P, 2, y, x, 1, none, one);
  EVAL_REFUSED (GSL_EDOM, "strides", law, P, 2, y, x, 1, params, NULL);
  EVAL_REFUSED (GSL_EOVRFLW, "stride of x", law, P, 2, y, x, SIZE_MAX, params,
                one);
  EVAL_REFUSED (GSL_EDOM, "row 2: mu", law, P, 3, y, x, 1, params, one);
  EVAL_REFUSED (GSL_EDOM, "row 3: x", law, P, 4, y, x, 1, params, zero);
  EVAL_REFUSED (GSL_EDOM, "row 1: P", law, GSL_RAN_AR_PINV, 2, y, x, 1, params,
                one);
  EVAL_REFUSED (GSL_EDOM, "row 1: Q", law, GSL_RAN_AR_QINV, 2, y, x, 1, params,
                one);
  EVAL_REFUSED (GSL_SUCCESS, "no rows", law, P, 0, NULL, NULL, 1, none, one);

  gsl_ran_ar_eval (law, P, 2, y, x, 2, params, one);
  check (y[0] == gsl_cdf_tpoisson_P (1, 2) && y[1] == gsl_cdf_tpoisson_P (3, 5)
             && y[2] == -1,
         "gsl_ran_ar_eval follows its strides");

  y[0] = 4;
  gsl_ran_ar_eval (law, P, 3, y, x, 1, (const double *[]){ y }, zero);
  check_equal (y[2], gsl_cdf_tpoisson_P (3, 4), "writing over a fixed mu");
  y[0] = 4;
  gsl_ran_ar_eval (law, P, 2, y, y, 0, params, one);
  check_equal (y[1], gsl_cdf_tpoisson_P (4, 5), "writing over a fixed x");
}

int
main (void)
{
  check_begin ();
  r = seeded_alloc (gsl_rng_xoshiro256x8, 1);
  twin = gsl_rng_clone (r);
  test_draws ();
  test_unsigned_column (0);
  test_unsigned_column (1);
  test_accessors ();
  test_eval ();
  gsl_rng_free (twin);
  gsl_rng_free (r);
  return check_end ();
}
