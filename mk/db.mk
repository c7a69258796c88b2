# The regression database: its SQL goes into the binary, and so does the corpus that ships.

DB ?= $(or $(ONTIME_DB),ontime.db)
SHIPPED_CORPUS := $(wildcard $(addsuffix /*.txt,$(addprefix corpus/,faults kinds paper regressions slips)))
EMBEDDED := $(sort $(wildcard db/*/*) $(SHIPPED_CORPUS))

# Where git cannot answer, as under sudo in another user's clone, what was built stays.
REVISION := $(or $(shell test -e .git && git describe --always --dirty 2>/dev/null),\
  $(patsubst $(BUILD)/revision/%,%,$(wildcard $(BUILD)/revision/*)),$(VERSION))

$(BUILD)/revision/$(REVISION):
	@rm -rf $(BUILD)/revision
	@mkdir -p $(@D)
	@touch $@

# The stamp is not among the files that .SECONDARY lets be missing.
$(BUILD)/obj/embedded.o: scripts/embed $(EMBEDDED) \
  $(if $(wildcard $(BUILD)/revision/$(REVISION)),,new-revision)
	@mkdir -p $(@D)
	@scripts/embed '$(REVISION)' $(EMBEDDED) | $(COMPILE) -x c -c - -o $@

TOOL_OBJECTS += $(BUILD)/obj/embedded.o
$(BUILD)/ontime $(BUILD)/counting-ontime: $(BUILD)/obj/embedded.o

.PHONY: db report new-revision
new-revision: $(BUILD)/revision/$(REVISION)

db: ## build the regression database (DB=file) from corpus/
	@$(NEED) $(BUILD_PACKAGES)
	@$(MAKE) -s $(SUBMAKE) $(BUILD)/ontime
	$(BUILD)/ontime db import corpus --db '$(DB)'

# An open discrepancy belongs in the report, so replay's exit status 1 is no failure here.
report: $(BUILD)/ontime ## replay the database's discrepancies, and write build/report.html
	$(BUILD)/ontime db replay --db '$(DB)' || [ $$? -eq 1 ]
	$(BUILD)/ontime db report --db '$(DB)' >$(BUILD)/report.html
