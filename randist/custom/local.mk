gslinclude_HEADERS += randist/gsl/gsl_ar_custom.h

libcore_la_SOURCES += \
  randist/custom/cells.c \
  randist/custom/constant.c \
  randist/custom/data.c \
  randist/custom/density.c \
  randist/custom/failures.c \
  randist/custom/grid.c \
  randist/custom/knots.c \
  randist/custom/logconcave.c \
  randist/custom/masses.c \
  randist/custom/maximum.c \
  randist/custom/noise.c \
  randist/custom/pair.c \
  randist/custom/pair.h \
  randist/custom/poles.c \
  randist/custom/probe.c \
  randist/custom/probe.h \
  randist/custom/proposal.c \
  randist/custom/refine.c \
  randist/custom/restart.c \
  randist/custom/restart.h \
  randist/custom/scan.c \
  randist/custom/search.h \
  randist/custom/secants.c \
  randist/custom/secants.h \
  randist/custom/survey.h \
  randist/custom/trial.c \
  randist/custom/walk.c
