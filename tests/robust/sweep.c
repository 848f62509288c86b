/* Awkward numbers, counted errors, and caps on time and memory.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#define _XOPEN_SOURCE 700

#include "robust/sweep.h"

#include <setjmp.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>
#include <gsl/gsl_cdf.h>

/* A case takes milliseconds, but may run on an emulator or a busy machine.  */
#define MOST_SECONDS 20
#define MOST_BYTES (1UL << 30)

/* Every sweep chooses a case that is answered with at least this chance.  It
   is enough for 200 refusals in a row to fail.  */
#define LEAST_ANSWERED 0.08

/* The sanitizers reserve terabytes of address space.  */
#if defined __SANITIZE_ADDRESS__ || defined __SANITIZE_THREAD__
#define SANITIZED
#elif defined __has_feature
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define SANITIZED
#endif
#endif

static sigjmp_buf escape;
static int reported;
static const char *last_reason;

static void
count_error (const char *reason, const char *file, int line, int code)
{
  (void)file;
  (void)line;
  reported = reported == GSL_SUCCESS ? code : SEVERAL_ERRORS;
  last_reason = reason;
  mode_verify ();
}

int
sweep_error (void)
{
  const int code = reported;

  reported = GSL_SUCCESS;
  if (code == GSL_SUCCESS)
    last_reason = "no error";
  return code;
}

const char *
sweep_reason (void)
{
  return last_reason;
}

static void
give_up (int signal_number)
{
  siglongjmp (escape, signal_number);
}

gsl_rng *
sweep_begin (unsigned long seed)
{
  check_begin ();
  gsl_set_error_handler (count_error);
  modes_begin ();
  sweep_error ();
  sigaction (SIGALRM, &(struct sigaction){ .sa_handler = give_up }, NULL);
  sigaction (SIGFPE, &(struct sigaction){ .sa_handler = give_up }, NULL);
#ifndef SANITIZED
  setrlimit (RLIMIT_DATA, &(struct rlimit){ MOST_BYTES, MOST_BYTES });
#endif
  return seeded_alloc (gsl_rng_xoshiro256x8, seed);
}

void
sweep_case (void (*run) (const void *context), const void *context,
            const char *label)
{
  static int turn;
  const char *const mode = mode_choose (turn);

  turn = (turn + 1) % MODES;
  alarm (MOST_SECONDS);
  switch (sigsetjmp (escape, 1))
    {
    case 0:
      run (context);
      break;
    case SIGFPE:
      mode_leave ();
      check (false, "%s: trapped, with %s", label, mode);
      break;
    default:
      mode_leave ();
      check (false, "%s: no answer in %d s, with %s", label, MOST_SECONDS,
             mode);
    }
  alarm (0);
  if (!mode_was_kept ())
    check (false, "%s: did not keep %s", label, mode);
  if (sweep_error () != GSL_SUCCESS)
    check (false, "%s: %s", label, sweep_reason ());
}

void
sweep_check_answered (size_t answered, size_t cases, const char *what)
{
  check (gsl_cdf_binomial_P ((unsigned int)answered, LEAST_ANSWERED,
                             (unsigned int)cases)
             > CHECK_FALSE_ALARM,
         "%s: only %zu of %zu cases were answered", what, answered, cases);
}

double
octaves (const gsl_rng *r, double low, double high)
{
  return exp2 (low + (high - low) * gsl_rng_uniform (r));
}

double
nudge (double x, int count)
{
  for (; count != 0; count += count < 0 ? 1 : -1)
    x = nextafter (x, count < 0 ? -INFINITY : INFINITY);
  return x;
}

double
awkward (const gsl_rng *r)
{
  static const double limits[]
      = { 0,           DBL_TRUE_MIN, DBL_MIN,    1e-280,  1e-200,
          DBL_EPSILON, 0.5,          1,          1,       2,
          10,          30,           709,        745,     0x1p20,
          0x1p31,      1e15,         UINT32_MAX, 0x1p53,  0x1p64,
          1e154,       1e290,        DBL_MAX,    INFINITY };
  const double limit
      = limits[gsl_rng_uniform_int (r, sizeof limits / sizeof *limits)];
  const double sign = one_in (r, 20) ? -1 : 1;

  if (one_in (r, 80))
    return NAN;
  switch (gsl_rng_uniform_int (r, 8))
    {
    case 0:
      return sign * limit;
    case 1:
      return sign * nudge (limit, (int)gsl_rng_uniform_int (r, 7) - 3);
    case 2:
      return sign * limit
             * (1 + (one_in (r, 2) ? -1 : 1) * octaves (r, -53, 0));
    case 3:
      return sign * octaves (r, -8, 8);
    case 4:
      return sign * octaves (r, -64, 64);
    case 5:
      return sign
             * (one_in (r, 2) ? octaves (r, -1074, -960)
                              : octaves (r, 960, 1024));
    default:
      return sign * octaves (r, -1074, 1024);
    }
}

const double mark_probability[MARKS] = { 0, 0.1, 0.5, 0.9, 1 };

const char *
sample_fault (size_t n, const double x[], const double low[MARKS],
              const double high[MARKS])
{
  /* By Hoeffding's bound, each count errs by this much with chance 1e-12.  */
  const double margin = sqrt ((double)n * log (1e12) / 2);

  for (size_t i = 0; i < n; i++)
    if (!isfinite (x[i]))
      return "a value is not finite";
    else if (x[i] < low[0] || x[i] > high[MARKS - 1])
      return "a value is too far out";
  for (size_t m = 1; m < MARKS - 1; m++)
    {
      const double expected = (double)n * mark_probability[m];
      double below = 0, up_to = 0;

      for (size_t i = 0; i < n; i++)
        {
          below += x[i] < low[m];
          up_to += x[i] <= high[m];
        }
      if (below > expected + margin)
        return "too many values are low";
      if (up_to < expected - margin)
        return "too many values are high";
    }
  return NULL;
}
