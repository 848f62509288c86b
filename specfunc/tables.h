/* Constants that tables.py computes.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_SPECFUNC_TABLES_H
#define GSL_AR_SPECFUNC_TABLES_H

enum
{
  GSL_AR_STIRLING_SIZE = 32,
  GSL_AR_GAUSS_PAIRS = 10,
  GSL_AR_SHORT_PAIRS = 3,
  GSL_AR_END_PAIRS = 6,
  GSL_AR_EXP_TERMS = 10,
  GSL_AR_ATANH_TERMS = 8,
  GSL_AR_SINE_TERMS = 9,
  GSL_AR_GAMMA_TERMS = 16,
  GSL_AR_MILLS_TERMS = 24,
  GSL_AR_MILLS_CENTRE = 5,
  GSL_AR_PROBIT_TERMS = 14,
  GSL_AR_PROBIT_REACH = 8,
  GSL_AR_PIECE_OCTAVES = 13,
  GSL_AR_PIECE_BITS = 3,
  GSL_AR_PIECE_TERMS = 5
};

/* gsl_ar_stirling_error at 1, 2, 3, ...  */
extern const double gsl_ar_stirling_table[GSL_AR_STIRLING_SIZE];

/* Two Gauss-Legendre rules on [0, 1]: node x and its twin 1 - x share a
   weight.  */
extern const double gsl_ar_gauss_node[GSL_AR_GAUSS_PAIRS];
extern const double gsl_ar_gauss_weight[GSL_AR_GAUSS_PAIRS];
extern const double gsl_ar_short_node[GSL_AR_SHORT_PAIRS];
extern const double gsl_ar_short_weight[GSL_AR_SHORT_PAIRS];

/* The Euler-Maclaurin formula with differences in place of derivatives:
   f(1/2) + f(3/2) + ... is the integral of f from 0 plus the sum over j of
   weight[j] (f(j + 1/2) - f(-j - 1/2)).  */
extern const double gsl_ar_end_weight[GSL_AR_END_PAIRS];

/* Polynomials, from the constant term up: (exp (r) - 1 - r) / r^2 for |r| up
   to log (2) / 2; 2 (atanh (s) - s) / s^3 in s^2, for |s| up to 1/5; and
   sin (pi t) / t in t^2, for |t| up to 1/2.  */
extern const double gsl_ar_exp_terms[GSL_AR_EXP_TERMS];
extern const double gsl_ar_atanh_terms[GSL_AR_ATANH_TERMS];
extern const double gsl_ar_sine_terms[GSL_AR_SINE_TERMS];

/* Likewise 1 / Gamma (3/2 + t), for |t| up to 1/2; and (t + c) times the
   normal tail over the density at t >= 0, in (t - c) / (t + c), with c the
   centre.  */
extern const double gsl_ar_gamma_terms[GSL_AR_GAMMA_TERMS];
extern const double gsl_ar_mills_terms[GSL_AR_MILLS_TERMS];

/* The normal quantile at u over 2 u - 1, to within 4e-9, in log (4 u (1 - u))
   from minus the reach to 0.  */
extern const double gsl_ar_probit_terms[GSL_AR_PROBIT_TERMS];

/* The size of that quantile by its tail probability, to within 4e-9: so many
   octaves below 1/2 are each cut into 2^BITS pieces, and a piece has a
   polynomial in the distance from its start.  */
extern const double
    gsl_ar_probit_pieces[(GSL_AR_PIECE_OCTAVES << GSL_AR_PIECE_BITS)
                         * GSL_AR_PIECE_TERMS];

#endif
