gslinclude_HEADERS += randist/gsl/gsl_ar_cdf.h randist/gsl/gsl_ar_law.h \
  randist/gsl/gsl_ar_randist.h

# What works on any law.
libcore_la_SOURCES += \
  randist/laws/bounds.c randist/laws/bounds.h \
  randist/laws/each.c randist/laws/eval.c \
  randist/laws/functions.c randist/laws/functions.h \
  randist/laws/law.c randist/laws/law.h \
  randist/laws/list.c randist/laws/list.h \
  randist/laws/shapes.c randist/laws/shapes.h \
  randist/laws/typed.h

# The laws, and the methods that several of them use.
libcore_la_SOURCES += \
  randist/laws/beta.c randist/laws/beta.h randist/laws/beta_trunc.c \
  randist/laws/binomial.c randist/laws/binomial.h \
  randist/laws/binomial_trunc.c \
  randist/laws/count_draw.c randist/laws/count_draw.h \
  randist/laws/count_guess.h \
  randist/laws/gamma.c randist/laws/gamma.h \
  randist/laws/gamma_int.c randist/laws/gamma_trunc.c \
  randist/laws/gaussian.h randist/laws/gaussian_trunc.c \
  randist/laws/hypergeometric.c randist/laws/hypergeometric.h \
  randist/laws/gig.c randist/laws/gig.h randist/laws/inverse_gaussian.c \
  randist/laws/negative_binomial.c randist/laws/negative_binomial.h \
  randist/laws/negative_binomial_mu_trunc.c \
  randist/laws/negative_binomial_trunc.c \
  randist/laws/normal.c randist/laws/normal.h \
  randist/laws/ziggurat.c randist/laws/ziggurat.h \
  randist/laws/exponential.c randist/laws/gaussian.c \
  randist/laws/poisson.c randist/laws/poisson.h \
  randist/laws/poisson_trunc.c randist/laws/tpoisson.c \
  randist/laws/von_mises.c randist/laws/von_mises.h
libcore_la_SOURCES += randist/laws/polya_gamma.c randist/laws/polya_gamma.h
EXTRA_DIST += randist/laws/ziggurat.py

# The multivariate normal law in a box.
libcore_la_SOURCES += randist/laws/box.c randist/laws/box.h \
  randist/laws/box_order.c randist/laws/box_tilt.c

lanes_sources += randist/laws/lanes/gig.c
lanes_sources += randist/laws/lanes/counts.c randist/laws/lanes/gamma.c \
  randist/laws/lanes/gaussian.c randist/laws/lanes/log_pdf.c randist/laws/lanes/stages.h \
  randist/laws/lanes/truncated.c randist/laws/lanes/von_mises.c
lanes_sources += randist/laws/lanes/polya_gamma.c
lanes_sources += randist/laws/lanes/ziggurat.c randist/laws/lanes/ziggurat.h
