# A first look.

.PHONY: demo

demo: ## install what the build lacks, build, and solve an example
	@$(NEED) $(BUILD_PACKAGES)
	@$(MAKE) -s $(SUBMAKE) all
	$(BUILD)/ontime solve examples/jobs.csv
