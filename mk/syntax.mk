# The quick parts of `make lint` that read clang's syntax tree, each by itself.

SYNTAX_PACKAGES := $(BUILD_PACKAGES) libcmocka-dev clang python3

.PHONY: lint-plain trusted-size

lint-plain: ## check only the rules of plain code, in all C files or in FILES
	@$(NEED) $(SYNTAX_PACKAGES)
	@python3 scripts/syntax/plain_code.py '$(SOURCE_FLAGS)' $(FILES)

trusted-size: ## count the statements of each trusted file, and write the counts into docs/proofs.md
	@$(NEED) $(SYNTAX_PACKAGES)
	@python3 scripts/syntax/trusted_size.py '$(SOURCE_FLAGS)' --write
