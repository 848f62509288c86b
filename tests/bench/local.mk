# make bench                             every section
# make bench SECTIONS='arrays tpoisson'  some sections, or one law
#
# To add a section, write its function and add its row in main.c.

EXTRA_PROGRAMS = tests/bench/bench
tests_bench_bench_SOURCES = tests/bench/main.c tests/bench/absent.c \
  tests/bench/bench.h tests/bench/race.c tests/bench/table.c \
  tests/bench/job.h tests/bench/job.c \
  tests/bench/loops.h tests/bench/mix.h tests/bench/mix.c \
  tests/bench/typed.c tests/bench/rows.c \
  tests/bench/sections.h tests/bench/rivals.c tests/bench/scaling.c \
  tests/bench/ours.c tests/bench/words.c tests/bench/gsl.c \
  tests/bench/draws.c tests/bench/functions.c tests/bench/custom.c \
  tests/bench/data.c tests/bench/twister.c \
  tests/bench/logconcave.c \
  tests/bench/box.c tests/bench/mkl.c \
  tests/bench/textbook.c tests/bench/rules.c tests/bench/command.c
tests_bench_bench_CPPFLAGS = $(AM_CPPFLAGS) $(test_source_flag)
tests_bench_bench_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_bench_bench_LDADD = $(catalog_libs)

if HAVE_UNURAN
tests_bench_bench_SOURCES += tests/bench/unuran.c
tests_bench_bench_LDADD += -lunuran
endif
if HAVE_RMATH
tests_bench_bench_SOURCES += tests/bench/rmath.c
tests_bench_bench_LDADD += -lRmath
endif
if HAVE_MKL
tests_bench_bench_LDADD += -lmkl_rt
endif
if HAVE_NUMPY
tests_bench_bench_SOURCES += tests/bench/numpy_peer.c
endif
if HAVE_BOOST
tests_bench_bench_SOURCES += tests/bench/boost.cc
tests_bench_bench_LINK = $(CXXLINK)
else
tests_bench_bench_LINK = $(LINK)
endif

EXTRA_DIST += tests/bench/numpy_peer.py
CLEANFILES += $(EXTRA_PROGRAMS)

.PHONY: bench
bench: tests/bench/bench$(EXEEXT)
	@tests/bench/bench$(EXEEXT) $(SECTIONS)
