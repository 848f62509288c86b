/* Steering a single draw by dictating its random words.  A sample shows a bias
   of some parts in a thousand; this shows one of 1e-11, and leaves nothing to
   chance.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef TESTS_STEERED_STEER_H
#define TESTS_STEERED_STEER_H

#include <math.h>

#include "rng/source.h"
#include "support/sample.h"

/* In place of check_begin.  Every steered draw runs with traps on.  */
void steer_begin (void);

/* How near a uniform is put to a value at which the outcome should change.  */
#define CLOSE 0x1p-38

/* The first words of a generator.  Random ones follow.  */
struct script
{
  size_t count;
  uint64_t word[GSL_AR_LANES];
};

#define NO_WORDS ((struct script){ 0 })

/* S, and then the words from which a draw will read the uniform U: by
   gsl_ar_uniform, or by COUNT calls of gsl_ar_bits.  */
struct script then_uniform (struct script s, double u);
struct script then_digits (struct script s, double u, int count);

/* The nearest value to U that gsl_ar_uniform can take.  */
double on_grid (double u);

/* S, and then a word that picks the point X in a layer of the ziggurat.  *X is
   moved to the nearest that a word can pick.  */
struct script then_point (struct script s, size_t layer, double *x);

/* The same for the ziggurat of the exponential.  */
struct script then_exponential_point (struct script s, size_t layer,
                                      double *x);

/* S, and then the words from which a ziggurat gives the exponential *E, or the
   normal *Z, by way of its tail if need be.  Each is moved to the value that
   the words stand for.  */
struct script then_exponential (struct script s, long double *e);
struct script then_normal (struct script s, long double *z);

/* S, and then a word that gives a gamma variate *X of shape A >= 1, from a
   normal near Z.  Z must be well within the squeeze.  */
struct script then_gamma (struct script s, double a, double z, double *x);

/* Whether a single draw of C is WANT, and reads nothing beyond S.  */
bool gives (const struct law_case *c, struct script s, double want);

/* S and then the uniform U, which is to be compared with P, in the form in
   which some method reads it.  */
typedef struct script verdict_form (struct script s, double u, double p);

verdict_form by_uniform;  /* gsl_ar_uniform */
verdict_form by_chance;   /* gsl_ar_chance */
verdict_form by_top_bits; /* gsl_ar_chance_exp */

/* Check that S makes C propose CANDIDATE, and that this is accepted if the
   next uniform is below P and not otherwise.  */
void check_decision (const struct law_case *c, struct script s,
                     double candidate, verdict_form *form, double p);

/* Check that C gives exactly what MODEL does from the same words, N times.  */
void check_model (const struct law_case *c,
                  double (*model) (const gsl_rng *r, const struct law_case *c),
                  size_t n);

/* F of C at X.  */
double case_eval (const struct law_case *c, gsl_ran_ar_function_t f, double x);

/* Number I of a sequence that spreads evenly over (0, 1), and is on the grid.
 */
double spread (int i);

#endif
