/* Continuous laws truncated to an interval.  Each is described in a coordinate
   s in which its log density is concave and has no pole: x itself for the
   normal, log x for the gamma and the laws of gig.h, and log (x / (1 - x)) for
   the beta.  Arguments must be valid; nothing here calls the error handler.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_SPECFUNC_CONTINUOUS_H
#define GSL_AR_SPECFUNC_CONTINUOUS_H

#include <stdbool.h>

/* The log density in s, as seen from an anchor at which s and it are 0.  */
struct gsl_ar_curve
{
  double slope;        /* at the anchor */
  double log_slope;    /* log |slope|, needed only if slope has overflowed */
  double u, v;         /* the family's own */
  double log_u, log_v; /* if it lets those leave the range of doubles */

  /* If positive, the curve is nearly level all the way to s = -Inf or +Inf,
     and this is the subnormal rate at which it truly falls there.  */
  double faint_rate[2];
};

/* A curve at one point, on the way out from its anchor.  */
struct gsl_ar_incline
{
  double slope;
  double curvature; /* minus the second derivative */
  double reach;     /* the widest panel that the change in curvature allows */
  bool flattening;  /* the curvature falls exponentially from here on */
};

struct gsl_ar_continuous
{
  const struct gsl_ar_continuous_family *family;
  double a, b; /* the parameters, in GSL's order */
  double lo, hi;
  double mode; /* the double nearest to the mode in s */
  int unit;    /* for the normal, s is x / 2^unit */
};

struct gsl_ar_continuous_family
{
  /* s(X) less s at the exact mode, and s(TO) - s(FROM).  */
  double (*from_mode) (const struct gsl_ar_continuous *law, double x);
  double (*distance) (const struct gsl_ar_continuous *law, double from,
                      double to);
  /* The point at distance S from X.  */
  double (*move) (const struct gsl_ar_continuous *law, double x, double s);
  /* The curve anchored at X, or at the exact mode if X is NaN.  */
  struct gsl_ar_curve (*curve) (const struct gsl_ar_continuous *law, double x);
  double (*log_ratio) (const void *curve, double s);
  struct gsl_ar_incline (*incline) (const struct gsl_ar_curve *curve, double s,
                                    double direction);
  /* The log of the density in x at a finite X, over the density in s at the
     anchor of CURVE, given the LOG_RATIO of CURVE at X.  */
  double (*log_density) (const struct gsl_ar_continuous *law,
                         const struct gsl_ar_curve *curve, double x,
                         double log_ratio);
  /* The LOG_RATIO at X of the curve at ANCHOR, from X itself, given that the
     distance S is beyond GSL_AR_REMOTE.  NULL if S alone serves as well.  */
  double (*remote_log_ratio) (const struct gsl_ar_continuous *law,
                              double anchor, double x, double s);
  /* log (dx / ds) at the ANCHOR of a curve, and how far x moves in a distance
     S from there, over that rate.  */
  double (*log_stretch) (const struct gsl_ar_continuous *law, double anchor);
  double (*shift) (const struct gsl_ar_curve *curve, double s);
  const struct gsl_ar_plain *plain;
};

/* A term in exp (s) magnifies the rounding of s by |s|, which may be 700.
   From this distance on, the plain form of a log density loses under two bits
   by cancellation, and has no such term.  */
#define GSL_AR_REMOTE 2

/* The bounds must lie in the closed support, with LO == HI if the law is
   degenerate.  */
struct gsl_ar_continuous gsl_ar_gaussian_law (double mu, double sigma,
                                              double lo, double hi);
struct gsl_ar_continuous gsl_ar_gamma_law (double a, double b, double lo,
                                           double hi);
struct gsl_ar_continuous gsl_ar_beta_law (double a, double b, double lo,
                                          double hi);

/* The mass of an interval, as the log of the greatest density in s there over
   the greatest from lo to hi, and the log of the mass over that density.
   They are kept apart since the first can be huge and cancel exactly.  */
struct gsl_ar_part
{
  double log_height, log_width;
};

/* These two need lo <= FROM < TO <= hi, and lo <= X <= hi.  */
struct gsl_ar_part gsl_ar_continuous_part (const struct gsl_ar_continuous *law,
                                           double from, double to);
double gsl_ar_continuous_log_height (const struct gsl_ar_continuous *law,
                                     double x);

/* log Pr(X > x) - log Pr(X <= x), for lo < X < hi.  */
double gsl_ar_continuous_log_odds (const struct gsl_ar_continuous *law,
                                   double x);

/* The mean and the variance of the distance from *ORIGIN, a point near the
   mode, in units of exp (*LOG_UNIT).  This suits a law that is narrow in s, or
   on which x is linear.  LOG_WIDTH is that of lo to hi.  */
void gsl_ar_continuous_spread (const struct gsl_ar_continuous *law,
                               double log_width, double *origin,
                               double *log_unit, double moments[2]);

/* These allow any X but NaN, and lo == hi.  UPPER selects Pr(X > x).
 *LOG_TOTAL keeps the log width from call to call, and is NaN at first.  */
double gsl_ar_continuous_log_pdf (const struct gsl_ar_continuous *law,
                                  double x, double *log_total);
double gsl_ar_continuous_tail (const struct gsl_ar_continuous *law, double x,
                               bool upper);
double gsl_ar_continuous_quantile (const struct gsl_ar_continuous *law,
                                   double probability, bool upper);

#endif
