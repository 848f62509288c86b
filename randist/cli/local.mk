# The tests and the benchmark link these too.
noinst_LTLIBRARIES += randist/cli/libcommand.la
randist_cli_libcommand_la_SOURCES = \
  randist/cli/distributions.h randist/cli/distributions.c \
  randist/cli/bins.h randist/cli/bins.c

bin_PROGRAMS = gsl-randist-ar
gsl_randist_ar_SOURCES = randist/cli/main.c \
  randist/cli/breaks.h randist/cli/breaks.c \
  randist/cli/factorials.h randist/cli/factorials.c \
  randist/cli/fail.h randist/cli/fail.c \
  randist/cli/formula.h randist/cli/formula.c \
  randist/cli/integral.h randist/cli/integral.c \
  randist/cli/names.h randist/cli/names.c \
  randist/cli/number.h randist/cli/number.c \
  randist/cli/output.h randist/cli/output.c \
  randist/cli/pictures.h randist/cli/histogram.c randist/cli/plot.c \
  randist/cli/plan.h randist/cli/plan.c \
  randist/cli/progress.h randist/cli/progress.c \
  randist/cli/proposal.h randist/cli/proposal.c \
  randist/cli/rejection.h randist/cli/rejection.c \
  randist/cli/run.h randist/cli/run.c \
  randist/cli/report.h randist/cli/report.c \
  randist/cli/request.h randist/cli/request.c \
  randist/cli/operands.c randist/cli/options.c \
  randist/cli/target.h randist/cli/target.c \
  randist/cli/tokens.h randist/cli/tokens.c \
  randist/cli/vocabulary.h randist/cli/vocabulary.c \
  randist/cli/watch.h randist/cli/watch.c \
  randist/cli/wide.h randist/cli/wide.c
dist_man_MANS = doc/gsl-randist-ar.1
# OpenMP tells the library how many threads to start, and a formula which one
# is calling.  errno tells where a formula is undefined, so sqrt must set it.
gsl_randist_ar_CFLAGS = $(AM_CFLAGS:-fno-math-errno=) $(OPENMP_CFLAGS) \
  $(MUPARSER_CFLAGS)
gsl_randist_ar_LDADD = randist/cli/libcommand.la libgslar.la $(GSL_LIBS) \
  $(MUPARSER_LIBS)
