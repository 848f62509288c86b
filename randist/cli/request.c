/* What a request's distribution is, whether it has a name or a formula.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <math.h>
#include <stdio.h>
#include "cli/output.h"
#include "cli/request.h"

/* A title shows this many characters of a formula, to stay on its line.  */
#define SHOWN 48

bool
is_discrete (const struct request *request)
{
  return request->dist != NULL
             ? gsl_ran_ar_law_is_discrete (request->dist->law)
             : request->target.form->discrete;
}

double
log_density (const struct request *request, double x)
{
  const struct target *t = &request->target;
  if (request->dist != NULL)
    return law_eval (request->dist->law, GSL_RAN_AR_LOGPDF, x,
                     request->params);
  const double y = x < t->lo || x > t->hi ? -HUGE_VAL : target_log (t, x);
  return isnan (y) ? -HUGE_VAL : y;
}

static void
print_numbers (size_t count, const double x[])
{
  for (size_t i = 0; i < count; i++)
    printf (" %s", numeral_of (x[i]).text);
}

void
print_distribution (const struct request *request, const char *separator)
{
  if (request->dist != NULL)
    {
      printf ("%s", short_name (request->dist));
      print_numbers (gsl_ran_ar_law_param_count (request->dist->law),
                     request->params);
      return;
    }

  const struct target *t = &request->target;
  const char *const text = t->formula.tokens.text;
  int shown = 0;
  while (text[shown] != '\0'
         && (shown < SHOWN || continues_character (text[shown])))
    shown++;
  printf ("%s '%.*s%s'", t->form->name, shown, text,
          text[shown] != '\0' ? "..." : "");
  print_numbers (2, (const double[]){ t->lo, t->hi });

  const struct rejection *r = &request->rejection;
  if (request->proposal != NULL)
    {
      printf ("%sproposal %s", separator, r->proposal.name);
      print_numbers (r->proposal.count, r->proposal.params);
      printf (", c = %.6g%s", r->constant, r->unchecked ? " (unchecked)" : "");
    }
}

void
request_free (struct request *request)
{
  proposal_free (&request->rejection.proposal);
  breaks_free (&request->target.breaks);
  formula_free (&request->target.formula);
  gsl_ran_ar_workspace_free (request->workspace);
}
