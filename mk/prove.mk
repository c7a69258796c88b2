# The proofs. See docs/proofs.md.

PROVE_PACKAGES := $(BUILD_PACKAGES) python3 frama-c-base ocaml why3 z3 cvc4 cvc5
PROVE = PROVE_QUICK=$(QUICK) /usr/bin/python3 -B scripts/prove/run.py $(FILE) \
  $(FUNCTION:%=--function %) $(GOAL:%=--goal %) $(JOBS:%=--jobs %) $(if $(SMOKE),--smoke)

.PHONY: prove refute functions proof-audit proof-faults

# A whole run goes into the database's `proofs` view, open goals and all.
prove: ## prove all, or FILE=x.c [FUNCTION=f] [QUICK=1] [GOAL=label]; SMOKE=1 looks for contradictions
	@$(NEED) $(PROVE_PACKAGES)
	@$(if $(FILE),,$(MAKE) -s $(SUBMAKE) $(BUILD)/ontime)
	@$(PROVE) $(if $(FILE),,--then $(BUILD)/ontime db import build/proofs/functions.tsv --db '$(DB)')

refute: ## run the annotations of FILE=mine.c on small lists, and name the first that is false
	$(foreach name,FUNCTION GOAL QUICK SMOKE,$(if $($(name)),$(error $(name) is for `make prove`, not `make refute`)))
	@$(NEED) $(PROVE_PACKAGES)
	@/usr/bin/python3 -B scripts/prove/refute.py $(FILE)

functions: ## write docs/functions.md, the table of proved functions, from the source
	@$(NEED) $(PROVE_PACKAGES)
	@/usr/bin/python3 -B scripts/prove/functions_page.py

proof-audit: ## see that `make prove` rejects each known way to prove nothing
	@$(NEED) $(PROVE_PACKAGES) bats
	bats tests/proofs/audit.bats tests/proofs/time.bats

proof-faults: ## seed faults in proved code and in the specification, and see each proof fail
	@$(NEED) $(PROVE_PACKAGES) bats
	bats tests/proofs/faults.bats
