# Builds build/ontime, build/ontime-verify and build/libontime.a, and installs nothing. The other targets
# are in mk/, one subject a file; `make help` lists them.

# With no PATH, as under `env -i`, make finds no program and the compiler does not find its own parts.
# Setting PATH as a variable would not reach the commands that make runs while it reads these files.
ifndef PATH
SHELL := /usr/bin/env PATH=/usr/local/bin:/usr/bin:/bin /bin/sh
endif

VERSION := $(shell sed -n 's/^.define ONTIME_VERSION "\(.*\)"/\1/p' src/ontime.h)

# Every kind of build (sanitized, instrumented for a fuzzer, ...) has a folder of its own.
BUILD ?= build
CFLAGS ?= -O3 -g
OBJCOPY ?= objcopy
WARNINGS := -Wall -Wextra -Wconversion $(if $(WERROR),-Werror)
SOURCE_FLAGS := -std=c11 -D_GNU_SOURCE -Isrc -I.
COMPILE = $(CC) $(SOURCE_FLAGS) $(WARNINGS) -pthread -fPIC -fvisibility=hidden $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)

# Targets that install what they lack name their Debian packages to this script.
NEED := scripts/need
BUILD_PACKAGES := gcc libc6-dev libgmp-dev libsqlite3-dev libminizip-dev zlib1g-dev libexpat1-dev
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(shell nproc))
SUBMAKE = --no-print-directory $(PARALLEL)

# The C files in some folders, and in all the folders below them.
sources = $(sort $(shell find $1 -name '*.c' 2>/dev/null))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(call sources,$1))
LIBRARY_FOLDERS := oracle src/base src/proved src/evidence src/certificate src/search src/api \
  $(filter-out src/trusted/verifier,$(wildcard src/trusted/*))
# The trusted part of the command prints, so it is linked with the readers and writers.
IO_OBJECTS := $(call objects,src/trusted/command src/io)
LIBRARY_OBJECTS := $(filter-out $(IO_OBJECTS),$(call objects,$(LIBRARY_FOLDERS)))
TOOL_OBJECTS := $(IO_OBJECTS) $(call objects,src/judge src/store)
COMMAND_OBJECTS := $(call objects,src/cli)
# All that ontime-verify may link: it has no search.
VERIFIER_OBJECTS := $(call objects,oracle src/proved $(addprefix src/trusted/,base conv gate model verifier) \
  $(addprefix src/trusted/entry/,check.c verify.c) $(wildcard src/certificate/*.c) \
  $(addprefix src/evidence/,assignment.c kinds.c machines_size.c price_table.c) \
  $(addprefix src/base/,budget.c buffer.c memory.c memory_limit.c))
LIBRARY_LIBS := -lgmp -lm
READER_LIBS := -lminizip -lz -lexpat
TOOL_LIBS := -lsqlite3 $(READER_LIBS) $(LIBRARY_LIBS)

.PHONY: all clean help
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/ontime $(BUILD)/ontime-verify $(BUILD)/libontime.a ## build the commands and the library

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

# One object in which only the public names are global, so that no other clashes with a user's.
$(BUILD)/libontime.a: $(LIBRARY_OBJECTS)
	$(LD) -r $^ -o $(BUILD)/obj/libontime.o
	$(OBJCOPY) --wildcard --keep-global-symbol='ontime_*' $(BUILD)/obj/libontime.o
	rm -f $@
	$(AR) rcs $@ $(BUILD)/obj/libontime.o

$(BUILD)/ontime: $(COMMAND_OBJECTS) $(TOOL_OBJECTS) $(LIBRARY_OBJECTS)
	$(LINK) $^ $(TOOL_LIBS) $(LDLIBS) -o $@

# From an archive, the linker takes only the files that the verifier calls.
$(BUILD)/ontime-verify: $(VERIFIER_OBJECTS)
	rm -f $(BUILD)/obj/verifier.a
	$(AR) qcs $(BUILD)/obj/verifier.a $^
	$(CC) $(CFLAGS) $(LDFLAGS) $(BUILD)/obj/verifier.a $(LIBRARY_LIBS) $(LDLIBS) -o $@

clean: ## remove all that was built
	rm -rf build

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.* ## /\1\t/p' Makefile mk/*.mk | expand -t 16

include $(sort $(wildcard mk/*.mk))
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
