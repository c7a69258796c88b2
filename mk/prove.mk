# The proofs.

PROVE_PACKAGES := $(BUILD_PACKAGES) python3 frama-c-base why3 z3 cvc4 cvc5
PROVE := /usr/bin/python3 -B scripts/prove

.PHONY: prove

prove: ## prove all, or FILE=x.c [FUNCTION=f] [QUICK=1]; SMOKE=1 looks for contradictions
	@$(NEED) $(PROVE_PACKAGES)
	@PROVE_QUICK=$(QUICK) $(PROVE)/main.py $(FILE) $(FUNCTION:%=--function %) \
	  $(JOBS:%=--jobs %) $(if $(SMOKE),--smoke)
