# What the build needs of its platform. See docs/install.md.

# As on x86-64, which the proofs model.
COMPILE += -fsigned-char

# Choosing a kernel's variant at load time needs glibc's loader.
ifeq ($(filter __GLIBC__,$(shell $(CC) -dM -E -include features.h -x c /dev/null 2>/dev/null)),)
COMPILE += -DONTIME_PORTABLE
endif

# Before any object, so that its message is the only one.
$(LIBRARY_OBJECTS) $(TOOL_OBJECTS) $(COMMAND_OBJECTS): | $(BUILD)/platform-checked

$(BUILD)/platform-checked:
	@mkdir -p $(@D)
	@$(CC) $(CPPFLAGS) $(CFLAGS) -fsyntax-only mk/platform.c
	@touch $@

.PHONY: platforms

platforms: ## build with musl and for aarch64, and compare their answers with this machine's
	@$(NEED) $(BUILD_PACKAGES) musl-tools gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user
	@$(MAKE) -s $(SUBMAKE) all
	@tests/platforms/run
