# The fuzzing harnesses, campaigns, seeded faults and coverage. See docs/fuzzing.md.

ENGINE ?= libfuzzer afl
ENGINE_PACKAGES_libfuzzer := clang libclang-rt-dev llvm
ENGINE_PACKAGES_afl := $(ENGINE_PACKAGES_libfuzzer) afl++
FUZZ_PACKAGES = $(BUILD_PACKAGES) util-linux $(if $(SOLVER),g++) $(sort $(foreach engine,$(ENGINE),\
  $(or $(ENGINE_PACKAGES_$(engine)),$(error ENGINE is libfuzzer or afl, not $(engine)))))

HARNESSES := $(basename $(notdir $(wildcard fuzz/harnesses/*.c)))
HARNESS ?= $(HARNESSES)
FUZZERS = $(foreach engine,$(ENGINE),$(addprefix build/fuzz/$(engine)/,$(HARNESS)))

# Feedback comes from the code under test and from the shapes. The judge and its logging are built
# without it: they would slow every execution, and make coverage depend on the clock.
FUZZ_PARSERS := src/judge/cases/canonical.c src/judge/cases/corpus.c src/judge/cases/spool_record.c
FUZZ_WATCHED := $(call sources,$(LIBRARY_FOLDERS) src/io) $(wildcard src/judge/cases/shape*.c)
FUZZ_UNWATCHED := $(filter-out $(FUZZ_WATCHED) $(FUZZ_PARSERS),\
  $(call sources,src/judge) $(wildcard fuzz/*.c))

FUZZ_FLAGS := -O2 -fsigned-char -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all \
  -DONTIME_ASSERT -DONTIME_PORTABLE
FUZZ_CC_unwatched := clang
FUZZ_CC_afl := AFL_QUIET=1 AFL_DONT_OPTIMIZE=1 afl-clang-fast
# Tracing comparisons would take most of the time, and the dictionaries already hold the words.
FUZZ_CC_libfuzzer := clang -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth

fuzz_objects = $(patsubst %.c,build/fuzz/$1/obj/%.o,$2)

define fuzz_compile
build/fuzz/$1/obj/%.o: %.c
	@mkdir -p $$(@D)
	$$(FUZZ_CC_$1) $(SOURCE_FLAGS) $(WARNINGS) $(FUZZ_FLAGS) -MMD -MP -c $$< -o $$@
endef

# A program at a fixed address never lies where AddressSanitizer wants its heap, whatever vm.mmap_rnd_bits is.
define fuzz_link
build/fuzz/$1/$2: $(call fuzz_objects,$1,fuzz/harnesses/$2.c $(FUZZ_WATCHED)) \
  $(call fuzz_objects,$(if $(filter corpus-file spool,$2),$1,unwatched),$(FUZZ_PARSERS)) \
  $(call fuzz_objects,unwatched,$(FUZZ_UNWATCHED)) $(BUILD)/obj/embedded.o
	$$(FUZZ_CC_$1) $(FUZZ_FLAGS) -fsanitize=fuzzer -no-pie $$^ $(READER_LIBS) $(LIBRARY_LIBS) -o $$@
endef

$(foreach kind,unwatched libfuzzer afl,$(eval $(call fuzz_compile,$(kind))))
$(foreach engine,libfuzzer afl,$(foreach name,$(HARNESSES),\
  $(eval $(call fuzz_link,$(engine),$(name)))))
-include $(shell find build/fuzz/*/obj -name '*.d' 2>/dev/null)

# The harness for a user's solver, less that solver. Only the user's code is instrumented, so this
# takes the objects of the plain build, and hides their names, which the user's could clash with.
OUTSIDE_PARTS = $(patsubst %,build/fuzz/outside/%.o,run $(ENGINE)) build/fuzz/outside/launch
SOLVER_SETTINGS := SOLVER_FLAGS MAX_JOBS MACHINES OBJECTIVE
needs_solver = $(if $(filter command line,$(origin $1)),$(error $1 is for a solver of your own: give SOLVER=mine.c))

build/fuzz/outside/run.o: $(BUILD)/obj/fuzz/outside/run.o $(BUILD)/obj/fuzz/outside/solver.o
	@mkdir -p $(@D)
	$(LD) -r $^ -o $@

build/fuzz/outside/launch: $(BUILD)/obj/fuzz/outside/launch.o
	@mkdir -p $(@D)
	$(LINK) $< -o $@

build/fuzz/outside/libfuzzer.o: $(BUILD)/obj/fuzz/outside/comparisons.o

build/fuzz/outside/%.o: fuzz/outside/harness.c \
  $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard fuzz/*.c) fuzz/outside/solver.c) \
  $(IO_OBJECTS) $(call objects,src/judge) $(BUILD)/obj/embedded.o $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(COMPILE) -DENGINE_$* -r -nostdlib $^ -o $@
	$(OBJCOPY) --wildcard --keep-global-symbol='LLVMFuzzer*' --keep-global-symbol='__wrap_*' $@

# For a service that brings its own compiler, flags and engine, and runs the result without GMP.
$(BUILD)/hosted/%: $(BUILD)/obj/fuzz/harnesses/%.o $(BUILD)/obj/embedded.o \
  $(patsubst %.c,$(BUILD)/obj/%.o,$(FUZZ_WATCHED) $(FUZZ_PARSERS) $(FUZZ_UNWATCHED))
	@mkdir -p $(@D)
	$(HOSTED_LINK) $^ $(LIB_FUZZING_ENGINE) $(READER_LIBS:-l%=-l:lib%.a) -l:libgmp.a -lm -o $@

.PHONY: fuzzers fuzz replay fuzz-costs mutants corpus medium-lists slips coverage slurm-trial

fuzzers: ## build the harnesses, in build/fuzz
	$(if $(SOLVER),,$(foreach name,$(SOLVER_SETTINGS),$(call needs_solver,$(name))))
	@$(NEED) $(FUZZ_PACKAGES)
	@$(MAKE) -s $(SUBMAKE) build/ontime $(if $(SOLVER),$(OUTSIDE_PARTS),$(FUZZERS))
	@$(if $(SOLVER),ENGINE='$(ENGINE)' LIBRARIES='$(READER_LIBS) $(LIBRARY_LIBS)' fuzz/outside/build)

fuzz: fuzzers ## fuzz our code, or yours with SOLVER=mine.c; DURATION=seconds ENGINE=... DB=file
	@ENGINE='$(ENGINE)' HARNESS='$(HARNESS)' DB='$(DB)' fuzz/campaign

replay: ## run SOLVER=mine.c where it has failed before, and on the corpus; DB=file
	$(if $(SOLVER),,$(error name your solver: make replay SOLVER=mine.c))
	@$(NEED) $(ENGINE_PACKAGES_libfuzzer)
	@$(MAKE) -s fuzzers ENGINE=
	@DB='$(DB)' fuzz/outside/replay corpus

fuzz-costs: fuzzers ## measure the cost of logging, and queries at a million proven instances
	@$(NEED) sqlite3
	@fuzz/costs

mutants: fuzzers ## see that each engine finds each seeded fault; MUTANT=pattern ENGINE=...
	@$(NEED) patch
	@ENGINE='$(ENGINE)' fuzz/seed-faults

medium-lists: ## solve random lists of 20 to 60 jobs on several machines, sanitized; COUNT=20000 SEED=1
	@$(NEED) $(BUILD_PACKAGES) libcmocka-dev
	@$(MAKE) -s $(SUBMAKE) sanitized TARGET=build/sanitized/tests/medium_lists
	build/sanitized/tests/medium_lists '$(or $(COUNT),20000)' '$(or $(SEED),1)'

slips: ## see that no one-token fault in untrusted code gives a false answer; COUNT=300 SEED=1
	@$(NEED) $(BUILD_PACKAGES) python3
	@python3 -B fuzz/slips/slips.py $(COUNT:%=--count %) $(SEED:%=--seed %) $(TREE:%=--tree %) \
	  $(JOBS:%=--jobs %) $(AREA:%=--area %) --build $(BUILD)

coverage: ## report the branches that the corpus and the tests cover, and fail below 95%
	@$(NEED) $(ALL_TEST_PACKAGES)
	@$(MAKE) -s $(SUBMAKE) BUILD=build/coverage CC=clang test-programs \
	  CFLAGS='-O1 -fprofile-instr-generate -fcoverage-mapping -DONTIME_PORTABLE'
	@DATA='$(abspath $(DATA))' fuzz/coverage

slurm-trial: fuzzers ## run shards on a private one-node Slurm, kill one, and check the merge
	@$(NEED) slurmctld slurmd slurm-client munge iproute2 sqlite3
	@fuzz/slurm/trial

corpus: ## choose corpus/slips, corpus/kinds and corpus/faults again, for what they expose
	@$(NEED) python3
	@python3 -B fuzz/corpus/choose_slips.py corpus/slips
	@python3 -B fuzz/corpus/choose_kinds.py corpus/kinds
	@$(MAKE) -s mutants ENGINE=afl
	@python3 -B fuzz/corpus/export_faults.py build/ontime build/mutants corpus/faults
