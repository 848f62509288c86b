/* The search of a user's log density.  Its result is a survey: a sorted list
   of knots, points at which the density is known, with a cell between each
   two.  The manual's section "How a density is searched" gives the rules.

     walk.c      lays knots at every scale, as far as the formula holds;
     scan.c      adds them evenly, and about the breaks and the mode;
     refine.c    climbs to the peaks and valleys, and splits the coarse cells;
     poles.c     continues a pole where the doubles cannot resolve it;
     failures.c  judges a formula that fails, or a tail that does not end;
     masses.c    deals with what only a mass function can do.

   A table (density.c, cells.c) needs all of these.  The constant for a
   proposal (pair.c, constant.c) needs only to know where the mass is.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_CUSTOM_SURVEY_H
#define GSL_AR_CUSTOM_SURVEY_H

#include "custom/search.h"
#include "table/envelope.h"

/* A cell with less than this share of the mass is not searched further.  It
   would take 1e10 variates to get one there.  */
#define GSL_AR_SLIGHT 1e-10

/* The manual's guarantee covers distances of 1 / NEAR to NEAR from 0, and goes
   on to BEYOND times as far as the mass, up to FAR_OUT.  */
#define GSL_AR_NEAR 0x1p20
#define GSL_AR_FAR_OUT 0x1p40
#define GSL_AR_BEYOND 0x1p16

/* Up to this many integers are evaluated one by one, in about 0.1 s.  */
#define GSL_AR_FEW_COUNTS 0x1p20

/* What a survey is for decides how closely it looks.  */
struct gsl_ar_effort
{
  int per_octave;  /* knots at the usual distances from 0 */
  int per_range;   /* knots over a finite range; or 0, and no round numbers */
  double counts;   /* integers that may be evaluated one by one */
  bool everywhere; /* go on where the mass has long died away */

  /* The share of the mass that may be omitted where the formula fails, and
     the same for a tail that turns into NaN or +Inf.  */
  double omissible, omissible_tail;
};

enum gsl_ar_knot_kind
{
  GSL_AR_SCANNED,
  GSL_AR_ADDED,    /* after the scan */
  GSL_AR_EXTREMUM, /* a peak, valley or end, to which there is no more climb */
  GSL_AR_NAN,      /* the formula failed, and Y stands at -Inf */
  GSL_AR_INF,

  /* A bound, a break point, a pole or 0.  A density may jump there, or its
     formula be 0 times infinity, so it is evaluated only on either side.  */
  GSL_AR_BREAK
};

struct gsl_ar_knot
{
  double x, y; /* y is log f */
  double f;    /* exp (y - shift) */

  /* If positive, there is a pole at the break beside this knot, and the mass
     within a distance of it is as that distance to this power.  */
  double power;
  enum gsl_ar_knot_kind kind;
};

struct gsl_ar_knots
{
  struct gsl_ar_knot *at;
  size_t count, room;
};

struct gsl_ar_survey
{
  const gsl_function *logf;
  const struct gsl_ar_effort *effort;
  double origin, step; /* logf is called at origin + step x */
  const double *pts;   /* the bounds and break points */
  size_t npts;
  struct gsl_ar_fault fault;

  /* The density is taken to be 0 outside DOMAIN, and in a HOLE about 0.  The
     scan narrows the one and widens the other where it has to stop.  */
  struct gsl_ar_domain domain;
  double hole[2];
  struct gsl_ar_value omitted; /* the largest log mass so left out for noise */

  struct gsl_ar_knots knots;
  struct gsl_ar_knots fresh; /* not yet merged */

  /* Where the mass lies, as of when its total was this.  */
  struct gsl_ar_domain bulk;
  double bulk_log_total;

  /* Of a mass function: integers that have all been evaluated, and whether
     they are as many as the effort allows.  */
  struct gsl_ar_domain checked;
  bool checked_most;

  double wraps_at; /* the last integer that logf can convert, or else 0 */
  bool complete;   /* every integer is a knot */

  bool irregular; /* the masses rise and fall too often to be followed */

  /* As of the last merge: the highest knot, and a low estimate of the area
     under f.  */
  struct gsl_ar_knot top;
  double shift, total;
};

/* How much rounding may be expected in a density whose log is near Y, as a
   fraction.  The user's formula may cancel terms much larger than its result:
   the floor allows for terms of 1e10, and costs the envelope nothing.  */
static inline double
gsl_ar_tolerance (double y)
{
  return 1e-5 + 16 * DBL_EPSILON * fabs (y);
}

static inline bool
gsl_ar_going (const struct gsl_ar_survey *s)
{
  return s->fault.status == GSL_SUCCESS;
}

/* Record a fault at the survey's point X.  Returns false.  */
static inline bool
gsl_ar_survey_fail (struct gsl_ar_survey *s, int status, const char *reason,
                    double x)
{
  return gsl_ar_fail (&s->fault, status, reason, s->origin + s->step * x);
}

static inline bool
gsl_ar_has_failed (const struct gsl_ar_knot *knot)
{
  return knot->kind == GSL_AR_NAN || knot->kind == GSL_AR_INF;
}

/* Whether the cell from A to the next knot has a break at one end.  It is then
   a pole, or else holds nothing, unless it is that of a last integer.  */
static inline bool
gsl_ar_is_at_break (const struct gsl_ar_knot *a)
{
  return a[0].kind == GSL_AR_BREAK || a[1].kind == GSL_AR_BREAK;
}

/* knots.c */

void gsl_ar_survey_init (struct gsl_ar_survey *s, const gsl_function *logf,
                         const struct gsl_ar_effort *effort);
void gsl_ar_survey_free (struct gsl_ar_survey *s);

/* SIZE bytes, or NULL after a fault.  */
void *gsl_ar_survey_malloc (struct gsl_ar_survey *s, size_t size);

/* Add a fresh knot.  */
void gsl_ar_push (struct gsl_ar_survey *s, struct gsl_ar_knot knot);

/* The knot at X, and its value alone as a gsl_function of the survey.  */
struct gsl_ar_knot gsl_ar_look (const struct gsl_ar_survey *s, double x,
                                enum gsl_ar_knot_kind kind);
double gsl_ar_log_at (double x, void *survey);

/* Look at X and push the knot, if it is in the domain.  Returns log f.  */
double gsl_ar_probe (struct gsl_ar_survey *s, double x,
                     enum gsl_ar_knot_kind kind);

/* Put the fresh knots in their places, and weigh them all.  */
void gsl_ar_merge (struct gsl_ar_survey *s);

/* The index of the first knot at or above X, or else of the last.  */
size_t gsl_ar_knot_index (const struct gsl_ar_survey *s, double x);

/* The knots nearest each other that leave at most SHARE of the mass below
   them, and at most that above them.  */
struct gsl_ar_domain gsl_ar_middle_part (const struct gsl_ar_survey *s,
                                         double share);

/* walk.c */

/* Lay fresh knots at every distance from 0, and from the bounds of a density.
 */
void gsl_ar_walk (struct gsl_ar_survey *s);

/* scan.c */

/* A grid whose points become fresh knots, unless they are breaks.  */
struct gsl_ar_grid gsl_ar_knot_grid (struct gsl_ar_survey *s);

/* Scan between each two of the NPTS points PTS, and at the NHINTS HINTS.  */
void gsl_ar_scan (struct gsl_ar_survey *s, const double pts[], size_t npts,
                  const double hints[], size_t nhints);

/* Add fresh knots about the highest one; and where the mass lies, as closely
   as over a finite range.  */
void gsl_ar_scan_about_mode (struct gsl_ar_survey *s);
void gsl_ar_scan_bulk (struct gsl_ar_survey *s);

/* Make knots of as many integers about X as the effort allows.  Returns them.
 */
struct gsl_ar_domain gsl_ar_enumerate (struct gsl_ar_survey *s, double x);

/* Add fresh knots so that none from A to B is over SPACING from the next.  */
void gsl_ar_fill_in (struct gsl_ar_survey *s, double a, double b,
                     double spacing);

/* Make X a break, with knots at every distance from it up to REACH.  */
void gsl_ar_add_break (struct gsl_ar_survey *s, double x, double reach);

/* refine.c */

/* Find the highest mode and the edges of the failures, and so about how much
   mass there is.  */
void gsl_ar_outline (struct gsl_ar_survey *s);

/* Go on until the density is monotone and nearly level on every cell.  */
void gsl_ar_subdivide (struct gsl_ar_survey *s);

/* poles.c */

void gsl_ar_find_poles (struct gsl_ar_survey *s);

/* failures.c */

/* Whether the run of failed knots that holds knot *I hides too much mass to be
   omitted.  If so, *I is moved to the end of the run that is at fault, and
   otherwise to its last knot.  */
bool gsl_ar_hides_mass (const struct gsl_ar_survey *s, size_t *i);

/* Whether the knots describe a law that can be sampled.  */
bool gsl_ar_check_survey (struct gsl_ar_survey *s);

/* masses.c */

/* Keep to the range of unsigned int if logf converts its argument to that, and
   return whether it does.  It then repeats itself every 2^32 integers.  */
bool gsl_ar_undo_wrapping (struct gsl_ar_survey *s);

/* Scan a mass function, and settle its lattice, its limit and whether it is
   irregular.  */
void gsl_ar_survey_masses (struct gsl_ar_survey *s, const double pts[],
                           size_t npts);

/* The bound on irregular masses from knot I to the next, and their mean.  */
double gsl_ar_irregular_top (const struct gsl_ar_survey *s, size_t i,
                             double *mean);

/* cells.c */

/* The sampler for a survey that is complete.  NULL after a fault.  */
gsl_ran_ar_t *gsl_ar_survey_sampler (struct gsl_ar_survey *s);

#endif
