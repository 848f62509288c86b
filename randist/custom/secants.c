/* The envelope and the squeeze of a concave log density, from its secants.

   Every value is taken to be uncertain by its rounding, and every line is
   tilted to allow for that, since a secant through two close points would
   otherwise magnify it.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include "custom/secants.h"

#include <string.h>

/* The rounding of a value has a part for terms that cancelled, which is enough
   for terms of 1e10, and a part in proportion to its size.  */
#define CANCELLED 5e-6
#define RELATIVE (16 * DBL_EPSILON)

/* A value too large for a mode is allowed this share instead, as it may be the
   exponential of a rounded argument.  */
#define RELATIVE_FAR 1e-9

/* A value in a tail may be the log of a subnormal number or of 1 - p.  So its
   density may be wrong by TAIL_ERROR of the best, which is enough for the
   square root of 1 - p, if that moves it by at most 1 / DEEP of its depth
   below the best.  Above the depth SHALLOW this is less than CANCELLED, and
   below DEEP only the limit matters.  */
#define TAIL_ERROR 3e-8
#define SHALLOW 5.2
#define DEEP 32

/* A secant that rises or falls by this many times its rounding is sharp enough
   that no longer one is tried.  */
#define SHARP 8

/* The exponential of minus this is 0.  */
#define UNDERFLOW_DEPTH 750

/* A segment shorter than this share of its gap is not worth its rounding.  */
#define SLIVER 1e-9

/* A bound on the log density on one side of a point.  */
struct line
{
  double height; /* at the point */
  double rise;   /* over each RUN; infinite if there is no bound */
  double run;
};

static double
height_of (const struct gsl_ar_secants *s, double y)
{
  return y - s->point[s->best].y;
}

static double
rounding (const struct gsl_ar_secants *s, double y)
{
  const double depth = -height_of (s, y);
  const double lost = depth < SHALLOW ? CANCELLED
                      : depth > DEEP
                          ? depth / DEEP
                          : GSL_MIN (TAIL_ERROR * exp (depth), depth / DEEP);

  return lost
         + fabs (y)
               * (fabs (y) > 2 * GSL_AR_LARGEST_TOP ? RELATIVE_FAR : RELATIVE);
}

/* The lowest secant that leaves point I in the direction SIGN.  */
static struct line
line_from (const struct gsl_ar_secants *s, size_t i, int sign)
{
  const struct gsl_ar_value *p = s->point + i;
  const size_t behind = sign > 0 ? i : s->count - 1 - i;
  const double own = rounding (s, p->y);
  struct line line = { height_of (s, p->y) + own, INFINITY, 1 };

  for (size_t j = 1; j <= behind; j++)
    {
      const struct gsl_ar_value *q = sign > 0 ? p - j : p + j;
      const double slack = own + rounding (s, q->y);
      const double rise = p->y - q->y + slack;
      const double run = fabs (p->x - q->x);

      if (isinf (run))
        break;
      if (j == 1 || rise * (line.run / run) < line.rise)
        line = (struct line){ line.height, rise, run };
      if (fabs (rise) > SHARP * slack)
        break;
    }
  return line;
}

/* A slope could overflow, so none is formed.  */
static double
line_at (struct line line, double distance)
{
  const double runs = distance / line.run;

  return isinf (line.rise) || isinf (distance)
             ? INFINITY
             : line.height + line.rise * (runs < DBL_MAX ? runs : DBL_MAX);
}

/* The chord from P to Q at DISTANCE from P, lowered by their rounding.  */
static double
chord_at (const struct gsl_ar_secants *s, struct gsl_ar_value p,
          struct gsl_ar_value q, double distance)
{
  const double width = fabs (q.x - p.x);
  const double first = height_of (s, p.y) - rounding (s, p.y);
  const double last = height_of (s, q.y) - rounding (s, q.y);

  return isinf (width) ? fmin (first, last)
                       : first + (last - first) * (distance / width);
}

size_t
gsl_ar_secants_find (const struct gsl_ar_secants *s, double x)
{
  size_t i = 0;

  while (i < s->count && s->point[i].x < x)
    i++;
  return i;
}

/* Whether V, in gap I, lies between the chord and the secants.  */
static bool
fits (const struct gsl_ar_secants *s, size_t i, struct gsl_ar_value v)
{
  const struct gsl_ar_value *p = s->point;
  const double least = height_of (s, v.y) - rounding (s, v.y);
  const double most = height_of (s, v.y) + rounding (s, v.y);

  if ((i > 0 && least > line_at (line_from (s, i - 1, 1), v.x - p[i - 1].x))
      || (i < s->count
          && least > line_at (line_from (s, i, -1), p[i].x - v.x)))
    return false;
  if (i == 0 || i == s->count)
    return true;

  const size_t high = p[i].y > p[i - 1].y ? i : i - 1;
  return most
         >= chord_at (s, p[high], p[2 * i - 1 - high], fabs (v.x - p[high].x));
}

static bool
are_near (size_t i, size_t j)
{
  return i <= j + 2 && j <= i + 2;
}

static bool
is_deep (const struct gsl_ar_secants *s, size_t i)
{
  return -height_of (s, s->point[i].y)
         > DEEP + SHARP * rounding (s, s->point[i].y);
}

/* Forget an inner point, but none that shapes the envelope beside the best or
   the NEWEST.  The first two deep points on a side fence the mass in, and make
   the rest useless.  If there is no such one, the most crowded goes.  */
static void
forget (struct gsl_ar_secants *s, size_t newest)
{
  struct gsl_ar_value *p = s->point;
  double least = INFINITY;
  size_t choice = 0;

  for (size_t i = 1; i + 1 < s->count && least > 0; i++)
    if (!are_near (i, s->best) && !are_near (i, newest))
      {
        const double worth = !is_deep (s, i) ? p[i + 1].x / 2 - p[i - 1].x / 2
                             : is_deep (s, i < s->best ? i + 2 : i - 2)
                                 ? 0
                                 : DBL_MAX;

        if (worth < least)
          {
            least = worth;
            choice = i;
          }
      }
  s->count--;
  memmove (p + choice, p + choice + 1, (s->count - choice) * sizeof *p);
  s->best -= s->best > choice;
}

bool
gsl_ar_secants_add (struct gsl_ar_secants *s, struct gsl_ar_value v)
{
  const size_t i = gsl_ar_secants_find (s, v.x);

  if (s->count > 1 && !fits (s, i, v))
    return false;
  if (s->count == 0 || v.y > s->point[s->best].y)
    s->best = i;
  else
    s->best += s->best >= i;
  for (size_t j = s->count++; j > i; j--)
    s->point[j] = s->point[j - 1];
  s->point[i] = v;
  for (int side = 0; side < 2; side++)
    s->end[side].seen |= v.x == s->end[side].x;
  if (s->count > GSL_AR_MOST_SECANT_POINTS)
    forget (s, i);
  return true;
}

/* Under a chord that falls by d, the mean density is (1 - exp (-d)) / d, which
   is at least 1 / (1 + d).  */
double
gsl_ar_secants_unit (const struct gsl_ar_secants *s)
{
  double unit = DBL_TRUE_MIN;

  for (size_t i = 0; i < s->count; i++)
    {
      const double width = fabs (s->point[i].x - s->point[s->best].x);
      const double length
          = GSL_MIN (width, DBL_MAX) / (1 - height_of (s, s->point[i].y));

      unit = GSL_MAX (unit, length);
    }
  return unit;
}

static struct gsl_ar_segment
whole (double width, double first, double last)
{
  return (struct gsl_ar_segment){ 0, width, first, last, 0 };
}

/* Cover GAP by the lower of the secants from its two sides.  Each bounds the
   entire gap, so an error in their crossing costs only time.  */
static void
cover (const struct gsl_ar_secants *s, struct gsl_ar_gap *gap, double width)
{
  const struct line out = line_from (s, gap->from, gap->sign);
  const double reach
      = out.rise < 0 ? out.run * (UNDERFLOW_DEPTH / -out.rise) : INFINITY;

  if (gap->outer || reach < width)
    {
      width = GSL_MIN (width, reach);
      gap->segment[0] = whole (width, out.height, line_at (out, width));
      return;
    }

  const struct line back = line_from (
      s, gap->sign > 0 ? gap->from + 1 : gap->from - 1, -gap->sign);
  const double out_last = line_at (out, width);
  const double back_first = line_at (back, width);
  const double near = back_first / 2 - out.height / 2;
  const double far = out_last / 2 - back.height / 2;

  if (far <= 0 || isinf (near) || far < SLIVER * near)
    gap->segment[0] = whole (width, out.height, out_last);
  else if (near < SLIVER * far)
    gap->segment[0] = whole (width, back_first, back.height);
  else
    {
      const double share = near / (near + far);
      const double crossing = out.height + share * (out_last - out.height);

      gap->segment[0] = whole (share * width, out.height, crossing);
      gap->segment[1]
          = (struct gsl_ar_segment){ share * width, width - share * width,
                                     crossing, back.height, 0 };
    }
}

static bool
are_neighbours (double x, double y)
{
  return fabs (x - y) <= DBL_EPSILON * fabs (x) + DBL_MIN
         && nextafter (x, y) == y;
}

void
gsl_ar_secants_gap (const struct gsl_ar_secants *s, size_t i,
                    struct gsl_ar_gap *gap)
{
  const struct gsl_ar_value *p = s->point;
  const bool leftwards = i == 0 || (i < s->count && p[i].y > p[i - 1].y);
  const struct gsl_ar_end *end = s->end + !leftwards;

  gap->from = leftwards ? i : i - 1;
  gap->sign = leftwards ? -1 : 1;
  gap->outer = i == 0 || i == s->count;

  const struct gsl_ar_value from = p[gap->from];
  const struct gsl_ar_value to = gap->outer
                                     ? (struct gsl_ar_value){ end->x, end->y }
                                     : p[leftwards ? i - 1 : i];
  const double width = fabs (to.x - from.x);

  gap->to = to.x;
  gap->room = (gap->outer && !end->seen) || !are_neighbours (from.x, to.x);
  gap->segment[0] = gap->segment[1] = whole (0, -INFINITY, -INFINITY);
  if (gap->room)
    cover (s, gap, width);
  else if (!gap->outer)
    gap->segment[0]
        = whole (width, height_of (s, from.y), height_of (s, to.y));
  gap->peak = GSL_MAX (gap->segment[0].first, gap->segment[0].last);
  gap->peak = GSL_MAX (gap->peak, gap->segment[1].last);
}

double
gsl_ar_segment_area (struct gsl_ar_segment *segment, double unit)
{
  const double top = GSL_MAX (segment->first, segment->last);
  const double fall = fabs (segment->first - segment->last);

  segment->area = 0;
  if (top > -UNDERFLOW_DEPTH && segment->width > 0)
    segment->area = GSL_MIN (segment->width / unit, DBL_MAX) * exp (top)
                    * (fall > DBL_EPSILON ? -expm1 (-fall) / fall : 1);
  return segment->area;
}

double
gsl_ar_secants_squeeze (const struct gsl_ar_secants *s,
                        const struct gsl_ar_gap *gap, double distance)
{
  const struct gsl_ar_value *p = s->point + gap->from;

  return gap->outer ? -INFINITY : chord_at (s, *p, p[gap->sign], distance);
}

double
gsl_ar_secants_beyond (const struct gsl_ar_secants *s, int sign, double x,
                       double bound, double unit)
{
  const size_t i = sign < 0 ? 0 : s->count - 1;
  const struct line line = line_from (s, i, sign);
  const double distance = fabs (x - s->point[i].x);

  if (x == bound)
    return 0;
  if (line.rise >= 0)
    return exp (line_at (line, fabs (bound - s->point[i].x)))
           * fmin (fabs (bound - x) / unit, DBL_MAX);

  const double height = line_at (line, GSL_MIN (distance, DBL_MAX));
  return height < -UNDERFLOW_DEPTH
             ? 0
             : exp (height
                    + log (fmin (fabs (bound - x), line.run / -line.rise))
                    - log (unit));
}
