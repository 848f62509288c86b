/* The distributions, each drawn by the fastest exact method.
   SPDX-License-Identifier: GPL-3.0-or-later  */

#ifndef GSL_AR_RANDIST_H
#define GSL_AR_RANDIST_H

#include <stddef.h>
#include <gsl/gsl_rng.h>
#include <gsl/gsl_ar_sampler.h>

/* Only the normal in a box needs vectors and matrices.  A program whose names
   clash with theirs may define GSL_AR_NO_MATRIX to leave all three out.  */
#ifndef GSL_AR_NO_MATRIX
#include <gsl/gsl_vector.h>

/* gsl_matrix.h includes GSL's CBLAS header, for two enumerations.  That header
   cannot follow another library's, nor a macro named like one of its sizes.
   In those cases skip it, and let the enumerations be passed as int.  */
#if !defined __GSL_CBLAS_H__ && !defined __GSL_BLAS_TYPES_H__                 \
    && (defined CBLAS_H || defined CBLAS_INDEX                                \
        || defined CBLAS_ENUM_DEFINED_H || defined K || defined M             \
        || defined N)
#define __GSL_BLAS_TYPES_H__ /* NOLINT: the name is GSL's */
#define CBLAS_DIAG_t int
#define CBLAS_UPLO_t int
#include <gsl/gsl_matrix.h>
#undef CBLAS_UPLO_t
#undef CBLAS_DIAG_t
#undef __GSL_BLAS_TYPES_H__
#else
#include <gsl/gsl_matrix.h>
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* In the _each forms, row i takes the parameter X[i * X_STRIDE].  */

/* The Poisson distribution of mean MU with zero removed.  */
unsigned int gsl_ran_tpoisson (const gsl_rng *r, double mu);
int gsl_ran_tpoisson_array (const gsl_rng *r, size_t size,
                            unsigned int array[], double mu);
int gsl_ran_tpoisson_each (const gsl_rng *r, size_t size, unsigned int array[],
                           const double mu[], size_t mu_stride);
gsl_ran_ar_t *gsl_ran_tpoisson_alloc (double mu);

/* Binomial: successes in N trials with success probability P.  */
unsigned int gsl_ran_binomial_ar (const gsl_rng *r, double p, unsigned int n);
int gsl_ran_binomial_ar_array (const gsl_rng *r, size_t size,
                               unsigned int array[], double p, unsigned int n);
int gsl_ran_binomial_ar_each (const gsl_rng *r, size_t size,
                              unsigned int array[], const double p[],
                              size_t p_stride, const unsigned int n[],
                              size_t n_stride);
gsl_ran_ar_t *gsl_ran_binomial_ar_alloc (double p, unsigned int n);

/* The gamma distribution of integer shape A and unit scale.  */
double gsl_ran_gamma_int_ar (const gsl_rng *r, unsigned int a);
int gsl_ran_gamma_int_ar_array (const gsl_rng *r, size_t size, double array[],
                                unsigned int a);
int gsl_ran_gamma_int_ar_each (const gsl_rng *r, size_t size, double array[],
                               const unsigned int a[], size_t a_stride);
gsl_ran_ar_t *gsl_ran_gamma_int_ar_alloc (unsigned int a);

/* The Poisson distribution of mean MU.  */
unsigned int gsl_ran_poisson_ar (const gsl_rng *r, double mu);
int gsl_ran_poisson_ar_array (const gsl_rng *r, size_t size,
                              unsigned int array[], double mu);
int gsl_ran_poisson_ar_each (const gsl_rng *r, size_t size,
                             unsigned int array[], const double mu[],
                             size_t mu_stride);
gsl_ran_ar_t *gsl_ran_poisson_ar_alloc (double mu);

/* Negative binomial: failures before the Nth success, in trials with success
   probability P.  */
unsigned int gsl_ran_negative_binomial_ar (const gsl_rng *r, double p,
                                           double n);
int gsl_ran_negative_binomial_ar_array (const gsl_rng *r, size_t size,
                                        unsigned int array[], double p,
                                        double n);
int gsl_ran_negative_binomial_ar_each (const gsl_rng *r, size_t size,
                                       unsigned int array[], const double p[],
                                       size_t p_stride, const double n[],
                                       size_t n_stride);
gsl_ran_ar_t *gsl_ran_negative_binomial_ar_alloc (double p, double n);

/* Hypergeometric: the number of marked elements in a sample of T, taken
   without replacement from N1 marked and N2 unmarked.  */
unsigned int gsl_ran_hypergeometric_ar (const gsl_rng *r, unsigned int n1,
                                        unsigned int n2, unsigned int t);
int gsl_ran_hypergeometric_ar_array (const gsl_rng *r, size_t size,
                                     unsigned int array[], unsigned int n1,
                                     unsigned int n2, unsigned int t);
int gsl_ran_hypergeometric_ar_each (const gsl_rng *r, size_t size,
                                    unsigned int array[],
                                    const unsigned int n1[], size_t n1_stride,
                                    const unsigned int n2[], size_t n2_stride,
                                    const unsigned int t[], size_t t_stride);
gsl_ran_ar_t *gsl_ran_hypergeometric_ar_alloc (unsigned int n1,
                                               unsigned int n2,
                                               unsigned int t);

/* The normal distribution of mean 0 and standard deviation SIGMA.  */
double gsl_ran_gaussian_ar (const gsl_rng *r, double sigma);
int gsl_ran_gaussian_ar_array (const gsl_rng *r, size_t size, double array[],
                               double sigma);
int gsl_ran_gaussian_ar_each (const gsl_rng *r, size_t size, double array[],
                              const double sigma[], size_t sigma_stride);
gsl_ran_ar_t *gsl_ran_gaussian_ar_alloc (double sigma);

/* The exponential distribution of mean MU.  */
double gsl_ran_exponential_ar (const gsl_rng *r, double mu);
int gsl_ran_exponential_ar_array (const gsl_rng *r, size_t size,
                                  double array[], double mu);
int gsl_ran_exponential_ar_each (const gsl_rng *r, size_t size, double array[],
                                 const double mu[], size_t mu_stride);
gsl_ran_ar_t *gsl_ran_exponential_ar_alloc (double mu);

/* The gamma distribution of shape A and scale B.  */
double gsl_ran_gamma_ar (const gsl_rng *r, double a, double b);
int gsl_ran_gamma_ar_array (const gsl_rng *r, size_t size, double array[],
                            double a, double b);
int gsl_ran_gamma_ar_each (const gsl_rng *r, size_t size, double array[],
                           const double a[], size_t a_stride, const double b[],
                           size_t b_stride);
gsl_ran_ar_t *gsl_ran_gamma_ar_alloc (double a, double b);

/* The beta distribution of shapes A and B.  */
double gsl_ran_beta_ar (const gsl_rng *r, double a, double b);
int gsl_ran_beta_ar_array (const gsl_rng *r, size_t size, double array[],
                           double a, double b);
int gsl_ran_beta_ar_each (const gsl_rng *r, size_t size, double array[],
                          const double a[], size_t a_stride, const double b[],
                          size_t b_stride);
gsl_ran_ar_t *gsl_ran_beta_ar_alloc (double a, double b);

/* Von Mises: an angle from MU - pi to MU + pi, of concentration KAPPA.  */
double gsl_ran_von_mises (const gsl_rng *r, double mu, double kappa);
int gsl_ran_von_mises_array (const gsl_rng *r, size_t size, double array[],
                             double mu, double kappa);
int gsl_ran_von_mises_each (const gsl_rng *r, size_t size, double array[],
                            const double mu[], size_t mu_stride,
                            const double kappa[], size_t kappa_stride);
gsl_ran_ar_t *gsl_ran_von_mises_alloc (double mu, double kappa);

/* The Polya-Gamma distribution, for an integer B.  */
double gsl_ran_polya_gamma (const gsl_rng *r, double b, double z);
int gsl_ran_polya_gamma_array (const gsl_rng *r, size_t size, double array[],
                               double b, double z);
int gsl_ran_polya_gamma_each (const gsl_rng *r, size_t size, double array[],
                              const double b[], size_t b_stride,
                              const double z[], size_t z_stride);
gsl_ran_ar_t *gsl_ran_polya_gamma_alloc (double b, double z);

/* Distributions truncated to an interval.  LO and HI are included, and may be
   infinite.  */
unsigned int gsl_ran_poisson_trunc (const gsl_rng *r, double mu, double lo,
                                    double hi);
int gsl_ran_poisson_trunc_array (const gsl_rng *r, size_t size,
                                 unsigned int array[], double mu, double lo,
                                 double hi);
int gsl_ran_poisson_trunc_each (const gsl_rng *r, size_t size,
                                unsigned int array[], const double mu[],
                                size_t mu_stride, const double lo[],
                                size_t lo_stride, const double hi[],
                                size_t hi_stride);
gsl_ran_ar_t *gsl_ran_poisson_trunc_alloc (double mu, double lo, double hi);

unsigned int gsl_ran_binomial_trunc (const gsl_rng *r, double p,
                                     unsigned int n, double lo, double hi);
int gsl_ran_binomial_trunc_array (const gsl_rng *r, size_t size,
                                  unsigned int array[], double p,
                                  unsigned int n, double lo, double hi);
int gsl_ran_binomial_trunc_each (const gsl_rng *r, size_t size,
                                 unsigned int array[], const double p[],
                                 size_t p_stride, const unsigned int n[],
                                 size_t n_stride, const double lo[],
                                 size_t lo_stride, const double hi[],
                                 size_t hi_stride);
gsl_ran_ar_t *gsl_ran_binomial_trunc_alloc (double p, unsigned int n,
                                            double lo, double hi);

unsigned int gsl_ran_negative_binomial_trunc (const gsl_rng *r, double p,
                                              double n, double lo, double hi);
int gsl_ran_negative_binomial_trunc_array (const gsl_rng *r, size_t size,
                                           unsigned int array[], double p,
                                           double n, double lo, double hi);
int gsl_ran_negative_binomial_trunc_each (const gsl_rng *r, size_t size,
                                          unsigned int array[],
                                          const double p[], size_t p_stride,
                                          const double n[], size_t n_stride,
                                          const double lo[], size_t lo_stride,
                                          const double hi[], size_t hi_stride);
gsl_ran_ar_t *gsl_ran_negative_binomial_trunc_alloc (double p, double n,
                                                     double lo, double hi);

/* The negative binomial by its mean MU and size N, which may be infinite.  */
unsigned int gsl_ran_negative_binomial_mu_trunc (const gsl_rng *r, double mu,
                                                 double n, double lo,
                                                 double hi);
int gsl_ran_negative_binomial_mu_trunc_array (const gsl_rng *r, size_t size,
                                              unsigned int array[], double mu,
                                              double n, double lo, double hi);
int gsl_ran_negative_binomial_mu_trunc_each (
    const gsl_rng *r, size_t size, unsigned int array[], const double mu[],
    size_t mu_stride, const double n[], size_t n_stride, const double lo[],
    size_t lo_stride, const double hi[], size_t hi_stride);
gsl_ran_ar_t *gsl_ran_negative_binomial_mu_trunc_alloc (double mu, double n,
                                                        double lo, double hi);

double gsl_ran_gaussian_trunc (const gsl_rng *r, double mu, double sigma,
                               double lo, double hi);
int gsl_ran_gaussian_trunc_array (const gsl_rng *r, size_t size,
                                  double array[], double mu, double sigma,
                                  double lo, double hi);
int gsl_ran_gaussian_trunc_each (const gsl_rng *r, size_t size, double array[],
                                 const double mu[], size_t mu_stride,
                                 const double sigma[], size_t sigma_stride,
                                 const double lo[], size_t lo_stride,
                                 const double hi[], size_t hi_stride);
gsl_ran_ar_t *gsl_ran_gaussian_trunc_alloc (double mu, double sigma, double lo,
                                            double hi);

#ifndef GSL_AR_NO_MATRIX
/* The multivariate normal of mean MU, truncated to a box.  FACTOR is the lower
   Cholesky factor of its covariance.  */
gsl_ran_ar_t *gsl_ran_multivariate_gaussian_trunc_alloc (
    const gsl_vector *mu, const gsl_matrix *factor, const gsl_vector *lo,
    const gsl_vector *hi);
#endif

double gsl_ran_gamma_trunc (const gsl_rng *r, double a, double b, double lo,
                            double hi);
int gsl_ran_gamma_trunc_array (const gsl_rng *r, size_t size, double array[],
                               double a, double b, double lo, double hi);
int gsl_ran_gamma_trunc_each (const gsl_rng *r, size_t size, double array[],
                              const double a[], size_t a_stride,
                              const double b[], size_t b_stride,
                              const double lo[], size_t lo_stride,
                              const double hi[], size_t hi_stride);
gsl_ran_ar_t *gsl_ran_gamma_trunc_alloc (double a, double b, double lo,
                                         double hi);

double gsl_ran_beta_trunc (const gsl_rng *r, double a, double b, double lo,
                           double hi);
int gsl_ran_beta_trunc_array (const gsl_rng *r, size_t size, double array[],
                              double a, double b, double lo, double hi);
int gsl_ran_beta_trunc_each (const gsl_rng *r, size_t size, double array[],
                             const double a[], size_t a_stride,
                             const double b[], size_t b_stride,
                             const double lo[], size_t lo_stride,
                             const double hi[], size_t hi_stride);
gsl_ran_ar_t *gsl_ran_beta_trunc_alloc (double a, double b, double lo,
                                        double hi);

/* The inverse Gaussian distribution of mean MU and shape LAMBDA.  */
double gsl_ran_inverse_gaussian (const gsl_rng *r, double mu, double lambda);
int gsl_ran_inverse_gaussian_array (const gsl_rng *r, size_t size,
                                    double array[], double mu, double lambda);
int gsl_ran_inverse_gaussian_each (const gsl_rng *r, size_t size,
                                   double array[], const double mu[],
                                   size_t mu_stride, const double lambda[],
                                   size_t lambda_stride);
gsl_ran_ar_t *gsl_ran_inverse_gaussian_alloc (double mu, double lambda);

/* The generalized inverse Gaussian distribution, with a density proportional
   to x^(P - 1) exp (-(A x + B / x) / 2).  */
double gsl_ran_gig (const gsl_rng *r, double p, double a, double b);
int gsl_ran_gig_array (const gsl_rng *r, size_t size, double array[], double p,
                       double a, double b);
int gsl_ran_gig_each (const gsl_rng *r, size_t size, double array[],
                      const double p[], size_t p_stride, const double a[],
                      size_t a_stride, const double b[], size_t b_stride);
gsl_ran_ar_t *gsl_ran_gig_alloc (double p, double a, double b);

#ifdef __cplusplus
}
#endif

#endif
