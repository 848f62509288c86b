/* What a few values of a concave log density say about the rest.  It lies
   above each chord between two of them, and below the same line outside them.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_CUSTOM_SECANTS_H
#define GSL_AR_CUSTOM_SECANTS_H

#include "custom/search.h"

/* A draw needs about 6 points.  Only a long search has to forget any.  */
#define GSL_AR_MOST_SECANT_POINTS 24

/* A log density beyond this at its mode has under three decimal places.  */
#define GSL_AR_LARGEST_TOP 1e13

/* How far the density may extend on one side.  */
struct gsl_ar_end
{
  double x;  /* the bound, or the nearest point where the log was not finite */
  double y;  /* the log there, or -Inf */
  bool seen; /* it has been evaluated */
};

struct gsl_ar_secants
{
  size_t count, best;
  struct gsl_ar_value point[GSL_AR_MOST_SECANT_POINTS + 1]; /* in order */
  struct gsl_ar_end end[2];                                 /* left, right */
};

/* A straight part of the log envelope.  Heights are measured from that of the
   best point, here and below.  */
struct gsl_ar_segment
{
  double start, width; /* distances into the gap */
  double first, last;  /* the heights at the start and the finish */
  double area;
};

/* Gap I lies between points I - 1 and I, or a point and an end.  It is
   measured from its higher side, so as to keep digits where the mass is.  */
struct gsl_ar_gap
{
  size_t from; /* that point */
  int sign;    /* the direction from it */
  double to;   /* the other side */
  bool outer;  /* which is an end */
  bool room;   /* a double in the gap has not been evaluated */
  double peak; /* of the envelope */
  struct gsl_ar_segment segment[2];
};

/* The gap that holds X.  A point belongs to the gap on its left.  */
size_t gsl_ar_secants_find (const struct gsl_ar_secants *s, double x);

/* Add a new, finite point.  False if it shows that the log is not concave.  */
bool gsl_ar_secants_add (struct gsl_ar_secants *s, struct gsl_ar_value v);

/* A length whose product with the best density is less than the mass.  Areas
   are measured in this unit.  */
double gsl_ar_secants_unit (const struct gsl_ar_secants *s);

/* The envelope over gap I, without its areas.  Between two neighbouring
   doubles the log density is taken to be straight, and is its own envelope. */
void gsl_ar_secants_gap (const struct gsl_ar_secants *s, size_t i,
                         struct gsl_ar_gap *gap);

/* Set the area of SEGMENT, and return it.  */
double gsl_ar_segment_area (struct gsl_ar_segment *segment, double unit);

/* The log squeeze at DISTANCE into GAP.  */
double gsl_ar_secants_squeeze (const struct gsl_ar_secants *s,
                               const struct gsl_ar_gap *gap, double distance);

/* A bound on the area from X to BOUND, both past the last point on one side.
 */
double gsl_ar_secants_beyond (const struct gsl_ar_secants *s, int sign,
                              double x, double bound, double unit);

#endif
