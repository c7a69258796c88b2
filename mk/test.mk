# The tests and the linters.

LIGHT_TEST_PACKAGES = $(BUILD_PACKAGES) $(shell grep '^[a-z]' tests/packages.txt)
ALL_TEST_PACKAGES = $(LIGHT_TEST_PACKAGES) $(shell grep '^[a-z]' tests/packages-heavy.txt)
LINT_PACKAGES := $(BUILD_PACKAGES) libcmocka-dev clang clang-format clang-tidy shellcheck \
  mypy flake8 python3-typeshed python3-numpy python3-hypothesis

# Sanitized builds also assert the kernels' preconditions, and leave out the AVX variants, so that
# the two builds between them run both the widest kernels and the portable ones.
SANITIZE_FLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all \
  -DONTIME_ASSERT -DONTIME_PORTABLE

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/*.c))
SUPPORT_OBJECTS := $(call objects,tests/support)
# Lets tests/support/faults.c fail any allocation.
WRAPS := -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc
# Lets these tests change the evidence that a search submits.
$(BUILD)/tests/evidence $(BUILD)/tests/prices $(BUILD)/tests/tree: WRAPS += -Wl,--wrap=run_method

.PHONY: test test-all test-programs sanitized lint format

$(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(SUPPORT_OBJECTS) $(TOOL_OBJECTS) $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(LINK) $(WRAPS) $^ -lcmocka $(TOOL_LIBS) $(LDLIBS) -o $@

test-programs: $(BUILD)/ontime $(BUILD)/ontime-verify $(UNIT_TESTS)

sanitized:
	@$(MAKE) $(SUBMAKE) BUILD=build/sanitized CFLAGS='$(SANITIZE_FLAGS)' LDFLAGS=-no-pie \
	  $(or $(TARGET),test-programs)

test: ## run the light tests, plain and sanitized; DATA=folder adds the public instances
	@$(NEED) $(LIGHT_TEST_PACKAGES)
	@$(MAKE) -s $(SUBMAKE) all test-programs
	@$(MAKE) -s $(SUBMAKE) sanitized
	@DATA='$(abspath $(DATA))' tests/run light $(BUILD) build/sanitized

test-all: test ## then run the tests that need a browser, an office suite, pandas, clang or AFL++
	@$(NEED) $(ALL_TEST_PACKAGES)
	@DATA='$(abspath $(DATA))' tests/run heavy $(BUILD) build/sanitized

lint: ## check format, plain code, clang-tidy, shell scripts, Python and compiler warnings
	@$(NEED) $(LINT_PACKAGES)
	@$(MAKE) -s $(SUBMAKE) WERROR=1 BUILD=build/strict all
	@scripts/lint '$(SOURCE_FLAGS)' $(FILES)

format: ## lay out the C files (or FILES) as the linter wants them
	clang-format -i $(or $(FILES),$(shell git ls-files '*.c' '*.h'))
