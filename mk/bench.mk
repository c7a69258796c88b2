# Speed and memory, as ratios to baselines in the same run.

.PHONY: bench

$(BUILD)/bench/baseline: bench/baseline.c
	@mkdir -p $(@D)
	$(CC) $(SOURCE_FLAGS) $(WARNINGS) -O3 -march=native $< -o $@

bench: ## measure against the targets; ONLY='case ...' DATA=folder SEED=1 RELEASE=older-ontime
	@$(NEED) $(BUILD_PACKAGES) python3 python3-numpy mawk time coinor-cbc
	@$(MAKE) -s $(SUBMAKE) all $(BUILD)/bench/baseline $(BUILD)/python/libontime.so
	@BUILD='$(BUILD)' DATA='$(DATA)' SEED='$(SEED)' RELEASE='$(RELEASE)' python3 bench/main.py $(ONLY)
