# Speed and memory, as ratios to baselines in the same run.

.PHONY: bench

$(BUILD)/bench/baseline: bench/baseline.c
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) -O3 -march=native $< -o $@

# The command, with a tick that really counts. bench/count.c stands between each kernel and its callers.
COUNTED := lawler_moore bitset_optimum window_optimum pmax_optimum grid_convolution convolution_optimum \
  machines_optimum build_reduction multiply_limbs

$(BUILD)/counting-ontime: $(BUILD)/obj/bench/count.o $(COMMAND_OBJECTS) $(TOOL_OBJECTS) $(LIBRARY_OBJECTS)
	$(LINK) $(COUNTED:%=-Wl,--wrap=%) $^ $(TOOL_LIBS) $(LDLIBS) -o $@

bench: ## measure against the targets; ONLY='case ...' DATA=folder SEED=1 RELEASE=older-ontime
	@$(NEED) $(BUILD_PACKAGES) python3 python3-numpy mawk time coinor-cbc
	@$(MAKE) -s $(SUBMAKE) all $(BUILD)/bench/baseline $(BUILD)/python/libontime.so
	@$(MAKE) -s $(SUBMAKE) BUILD=$(BUILD)/counting CPPFLAGS=-DONTIME_COUNT_STEPS $(BUILD)/counting/counting-ontime
	@BUILD='$(BUILD)' DATA='$(DATA)' SEED='$(SEED)' RELEASE='$(RELEASE)' python3 bench/main.py $(ONLY)
