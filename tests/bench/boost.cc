/* Boost.Random as a peer, on its own mt19937.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#include <boost/random/beta_distribution.hpp>
#include <boost/random/binomial_distribution.hpp>
#include <boost/random/exponential_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/mersenne_twister.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include "bench/job.h"

static bool
fill (const struct job *job, const gsl_rng *, size_t)
{
  using namespace boost::random;
  static mt19937 generator;
  const double *p = job->params;
  unsigned int *k = static_cast<unsigned int *> (job->array);
  double *x = static_cast<double *> (job->array);

  if (job->family == POISSON
      || (job->family == TPOISSON && !job_mostly_zeros (job)))
    {
      const unsigned int least = job->family == TPOISSON;
      poisson_distribution<long long> law (p[0]);
      for (size_t i = 0; i < job->size; i += k[i] >= least)
        k[i] = static_cast<unsigned int> (law (generator));
    }
  else if (job->family == BINOMIAL)
    {
      binomial_distribution<long long> law (static_cast<long long> (p[1]),
                                            p[0]);
      for (size_t i = 0; i < job->size; i++)
        k[i] = static_cast<unsigned int> (law (generator));
    }
  else if (job->family == GAMMA_INT || job->family == GAMMA)
    {
      gamma_distribution<double> law (p[0], job->family == GAMMA ? p[1] : 1);
      for (size_t i = 0; i < job->size; i++)
        x[i] = law (generator);
    }
  else if (job->family == GAUSSIAN)
    {
      normal_distribution<double> law (0, p[0]);
      for (size_t i = 0; i < job->size; i++)
        x[i] = law (generator);
    }
  else if (job->family == EXPONENTIAL)
    {
      exponential_distribution<double> law (1 / p[0]);
      for (size_t i = 0; i < job->size; i++)
        x[i] = law (generator);
    }
  else if (job->family == BETA)
    {
      beta_distribution<double> law (p[0], p[1]);
      for (size_t i = 0; i < job->size; i++)
        x[i] = law (generator);
    }
  else
    return false;
  return true;
}

const struct peer peer_boost = { fill, {}, false };
