/* Checks of a sample against a law of the catalog, and generators that can be
   told what to return.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef TESTS_SUPPORT_SAMPLE_H
#define TESTS_SUPPORT_SAMPLE_H

#include "support/catalog.h"
#include "support/check.h"

/* A row of the catalog with its parameters.  */
struct law_case
{
  const char *name;
  double params[CATALOG_MAX_PARAMS];
};

/* "name(params)", valid until the next call.  */
const char *case_label (const struct law_case *c);

/* Cells between quantiles of a law: some sixty in the body, more in each tail
   down to 1e-10, and one outside each end of the support.  */
#define MOST_CELLS 128

struct histogram
{
  size_t cuts;
  double cut[MOST_CELLS]; /* cell i holds the values up to cut[i] */
  double probability[MOST_CELLS];
  uint64_t count[MOST_CELLS];
  bool whole; /* only whole numbers are possible */
};

void histogram_init (struct histogram *h, const struct law_case *c);
void histogram_add (struct histogram *h, size_t n, const double x[]);

/* Check the fit, and empty the histogram.  */
bool histogram_check (struct histogram *h, const char *label, const char *how);

/* Check N variates, scaled as a random test, from each way of drawing C.  */
void check_every_way (const gsl_rng *r, const struct law_case *c, size_t n);

/* Check N variates, scaled likewise, from a fill of S against C.  */
void check_fill (const gsl_rng *r, const gsl_ran_ar_t *s,
                 const struct law_case *c, size_t n);

/* Check that the trials of a fill of N are accepted as often as S says, to
   within SLACK.  */
void check_acceptance (const gsl_rng *r, const gsl_ran_ar_t *s, size_t n,
                       double slack, const char *label);

/* Parameters for LAW that are valid but spread over many orders of magnitude,
   with bounds in the body, far out or close together.  */
struct law_case random_case (const gsl_rng *r, const char *name);

/* The ordinary_case of mixture.h, for a law that may also be a sum.  */
struct law_case moderate_case (const gsl_rng *r,
                               const struct catalog_law *law);

bool one_in (const gsl_rng *r, unsigned long n);

/* A generator of 32 bits that returns the COUNT numbers of SCRIPT, each REPEAT
   times, and then those of a good generator.  */
gsl_rng *scripted_alloc (const uint32_t script[], size_t count, size_t repeat);
size_t scripted_calls (const gsl_rng *r);

/* Make the next COUNT words, at most 8, of an xoshiro256x8 generator these. */
void force_words (const gsl_rng *r, const uint64_t words[], size_t count);

gsl_rng *seeded_alloc (const gsl_rng_type *type, unsigned long seed);

/* Check that CALL reports CODE once, with WORD in its reason, and has the
   value RESULT.  */
#define REFUSED(call, result, code, word)                                     \
  (check_expect_error (), check_equal ((double)(call), result, "%s", #call),  \
   check_error (code, word, "%s", #call))

/* Memory for a test, which ends if there is none.  */
void *check_alloc (size_t count, size_t size);

#endif
