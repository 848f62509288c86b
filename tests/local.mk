# The DejaGnu suite.
#
#   make check                      everything
#   make check ONLY=harness         the tests whose path contains a word
#   make check GSL_AR_TEST_SCALE=10 ten times the draws in every random test
#
# To add a test program, write tests/DIR/NAME.c on "support/check.h" and add
# its line here.

test_programs =
test_programs += tests/harness/support
test_programs += tests/cli/bins
test_programs += tests/cdf/accuracy tests/cdf/known tests/cdf/properties
test_programs += tests/cdf/eval
test_programs += tests/cdf/quick tests/cdf/refusals tests/cdf/saddle
test_programs += tests/cdf/mixing tests/lanes/mixing
test_programs += tests/rng/seeds
test_programs += tests/rng/source tests/rng/weak
test_programs += tests/rng/xoshiro
test_programs += tests/engine/batch
test_programs += tests/engine/fill
test_programs += tests/engine/fill_at
test_programs += tests/engine/threads
test_programs += tests/table/tables
test_programs += tests/table/trials
test_programs += tests/table/weights
test_programs += tests/laws/fit
test_programs += tests/laws/hats
test_programs += tests/laws/moments
test_programs += tests/laws/polya_gamma
test_programs += tests/laws/refusals
test_programs += tests/laws/truncated
test_programs += tests/laws/typed
test_programs += tests/lanes/math
test_programs += tests/lanes/counts tests/lanes/gamma tests/lanes/gaussian
test_programs += tests/lanes/discard tests/lanes/scratch
test_programs += tests/lanes/fit tests/lanes/same tests/lanes/refusals
test_programs += tests/lanes/each_at tests/lanes/ziggurat
test_programs += tests/laws/hypergeometric
test_programs += tests/laws/von_mises
test_programs += tests/box/fit tests/box/robust tests/box/steered
test_programs += tests/classic/methods
test_programs += tests/steered/counts tests/steered/reals
test_programs += tests/steered/compound tests/steered/textbook
test_programs += tests/steered/truncated
test_programs += tests/custom/logconcave tests/custom/secants
test_programs += tests/custom/proposal tests/custom/formula
test_programs += tests/custom/limits tests/custom/rough
test_programs += tests/custom/density tests/custom/kinds tests/custom/planted
test_programs += tests/custom/cells tests/custom/effort tests/custom/refusals
test_programs += tests/custom/trial
test_programs += tests/custom/data
test_programs += tests/robust/calls tests/robust/custom tests/robust/laws
test_programs += tests/robust/environment tests/robust/stuck
test_programs += tests/robust/threads
if HAVE_WRAP
test_programs += tests/robust/memory
test_programs += tests/lanes/labels
endif

check_PROGRAMS = $(test_programs) $(example_programs) tests/harness/misbehave

AM_CPPFLAGS += -I$(top_srcdir)/tests
LDADD = tests/support/libsupport.la $(catalog_libs)
catalog_libs = tests/support/libcatalog.la randist/cli/libcommand.la \
  libcore.la $(GSL_LIBS)

check_LTLIBRARIES = tests/support/libsupport.la tests/support/libcatalog.la
tests_support_libcatalog_la_SOURCES = tests/support/catalog.h \
  tests/support/catalog.c
tests_support_libsupport_la_SOURCES = tests/support/check.h \
  tests/support/check.c tests/support/errors.c tests/support/fit.c \
  tests/support/settings.c tests/support/sample.h tests/support/sample.c \
  tests/support/generators.c tests/support/random_case.c \
  tests/support/mixture.h tests/support/mixture.c \
  tests/support/modes.h tests/support/modes.c
tests_support_libsupport_la_CPPFLAGS = $(AM_CPPFLAGS) $(test_source_flag)
test_source_flag = -DTEST_SOURCE_DIR='"$(abs_top_srcdir)/tests"'

# The command once more, without libtool's wrapper, which costs far more than
# a run.  It serves the tests that make hundreds.
check_PROGRAMS += tests/cli/command
tests_cli_command_SOURCES = $(gsl_randist_ar_SOURCES)
tests_cli_command_CFLAGS = $(gsl_randist_ar_CFLAGS)
tests_cli_command_LDADD = $(LDADD) $(MUPARSER_LIBS)

tests_engine_fill_at_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_engine_threads_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)

steer = tests/steered/steer.c tests/steered/steer.h tests/steered/counts.h
tests_steered_compound_SOURCES = tests/steered/compound.c $(steer)
tests_steered_counts_SOURCES = tests/steered/counts.c $(steer)
tests_steered_reals_SOURCES = tests/steered/reals.c $(steer)
tests_steered_textbook_SOURCES = tests/steered/textbook.c $(steer)
tests_steered_truncated_SOURCES = tests/steered/truncated.c $(steer)
tests_laws_hypergeometric_SOURCES = tests/laws/hypergeometric.c $(steer) \
  $(known)

known = tests/laws/known.c tests/laws/known.h
EXTRA_DIST += tests/laws/known.py tests/laws/hypergeometric.txt \
  tests/laws/von_mises.txt

block = tests/lanes/block.c tests/lanes/block.h $(steer)
tests_lanes_counts_SOURCES = tests/lanes/counts.c $(block)
tests_lanes_discard_SOURCES = tests/lanes/discard.c $(block)
tests_lanes_gamma_SOURCES = tests/lanes/gamma.c $(block)
tests_laws_polya_gamma_SOURCES = tests/laws/polya_gamma.c $(block)
tests_lanes_gaussian_SOURCES = tests/lanes/gaussian.c $(block)
tests_lanes_mixing_SOURCES = tests/lanes/mixing.c $(block)
tests_lanes_ziggurat_SOURCES = tests/lanes/ziggurat.c $(block)
tests_lanes_scratch_SOURCES = tests/lanes/scratch.c $(block)
tests_laws_von_mises_SOURCES = tests/laws/von_mises.c $(block) $(known)
tests_lanes_each_at_CFLAGS = $(AM_CFLAGS) $(OPENMP_CFLAGS)
tests_lanes_labels_LDFLAGS = $(AM_LDFLAGS) -Wl,--wrap=gsl_ar_law_finish \
  -Wl,--wrap=gsl_ar_words_portable,--wrap=gsl_ar_words_avx2 \
  -Wl,--wrap=gsl_ar_words_avx512

problem = tests/box/problem.c tests/box/problem.h
tests_box_fit_SOURCES = tests/box/fit.c $(problem)
tests_box_robust_SOURCES = tests/box/robust.c $(problem)
tests_box_steered_SOURCES = tests/box/steered.c $(problem)

sweep = tests/robust/sweep.c tests/robust/sweep.h
tests_robust_calls_SOURCES = tests/robust/calls.c $(sweep)
tests_robust_custom_SOURCES = tests/robust/custom.c $(sweep)
tests_robust_environment_SOURCES = tests/robust/environment.c $(sweep)
tests_robust_laws_SOURCES = tests/robust/laws.c $(sweep) \
  tests/robust/subject.c tests/robust/subject.h
tests_robust_memory_SOURCES = tests/robust/memory.c $(sweep)
tests_robust_memory_LDFLAGS = $(AM_LDFLAGS) \
  -Wl,--wrap=malloc,--wrap=calloc,--wrap=free
tests_robust_stuck_SOURCES = tests/robust/stuck.c $(sweep)
tests_robust_threads_LDFLAGS = $(AM_LDFLAGS) -pthread

cdf_laws = tests/cdf/laws.c tests/cdf/laws.h
tests_cdf_accuracy_SOURCES = tests/cdf/accuracy.c $(cdf_laws)
tests_cdf_properties_SOURCES = tests/cdf/properties.c $(cdf_laws)
tests_cdf_refusals_SOURCES = tests/cdf/refusals.c $(cdf_laws)
EXTRA_DIST += tests/cdf/mixing.py tests/cdf/mixing.txt
EXTRA_DIST += tests/cdf/reference.py tests/cdf/reference.txt

check-local: $(check_PROGRAMS) $(bin_PROGRAMS)
	$(AM_V_at)RUNTESTFLAGS='$(RUNTESTFLAGS)' $(release_environment) \
	  ONLY='$(ONLY)' $(SHELL) $(srcdir)/tests/run-suite.sh $(test_programs)

EXTRA_DIST += tests/run-suite.sh tests/config tests/lib \
  tests/gslar.command tests/gslar.examples tests/gslar.harness \
  tests/gslar.programs
EXTRA_DIST += tests/rng/known-words.txt tests/rng/state-1.0.bin
CLEANFILES += gslar.log gslar.sum
