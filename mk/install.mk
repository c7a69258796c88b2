# Installing, and the source archive.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
SHAREDIR ?= $(PREFIX)/share

SONAME := libontime.so.$(firstword $(subst ., ,$(VERSION)))
SHARED_LIBRARY := libontime.so.$(VERSION)
ARCHIVE := $(BUILD)/ontime-$(VERSION).tar.gz

to_bin = '$(DESTDIR)$(BINDIR)'/$1
to_lib = '$(DESTDIR)$(LIBDIR)'/$1
to_include = '$(DESTDIR)$(INCLUDEDIR)'/$1
to_share = '$(DESTDIR)$(SHAREDIR)'/$1

.PHONY: install uninstall dist

$(BUILD)/$(SHARED_LIBRARY): $(LIBRARY_OBJECTS) packaging/libontime.map
	$(LINK) -shared -Wl,-soname,$(SONAME),--version-script=packaging/libontime.map,--no-undefined \
	  $(LIBRARY_OBJECTS) $(LIBRARY_LIBS) $(LDLIBS) -o $@

$(BUILD)/ontime.1: packaging/manual $(BUILD)/ontime
	packaging/manual $(BUILD)/ontime >$@

install: all $(BUILD)/$(SHARED_LIBRARY) $(BUILD)/ontime.1 ## install under PREFIX (and DESTDIR)
	install -D -m 755 $(BUILD)/ontime $(call to_bin,ontime)
	install -D -m 755 $(BUILD)/ontime-verify $(call to_bin,ontime-verify)
	install -D -m 644 src/ontime.h $(call to_include,ontime.h)
	install -D -m 644 -t $(call to_lib,) $(BUILD)/libontime.a $(BUILD)/$(SHARED_LIBRARY)
	ln -sf $(SHARED_LIBRARY) $(call to_lib,$(SONAME))
	ln -sf $(SONAME) $(call to_lib,libontime.so)
	printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$(LIBDIR)' 'includedir=$(INCLUDEDIR)' \
	  'version=$(VERSION)' 'private=$(LIBRARY_LIBS) -pthread' | cat - packaging/ontime.pc.in \
	  >$(BUILD)/ontime.pc
	install -D -m 644 $(BUILD)/ontime.pc $(call to_lib,pkgconfig/ontime.pc)
	install -D -m 644 $(BUILD)/ontime.1 $(call to_share,man/man1/ontime.1)
	install -D -m 644 packaging/completion.bash $(call to_share,bash-completion/completions/ontime)
	@$(refresh_loader)

uninstall: ## remove what `make install` put there
	rm -f $(call to_bin,ontime) $(call to_bin,ontime-verify) $(call to_include,ontime.h) \
	  $(foreach file,libontime.a libontime.so $(SONAME) $(SHARED_LIBRARY) pkgconfig/ontime.pc,\
	    $(call to_lib,$(file))) \
	  $(call to_share,man/man1/ontime.1) $(call to_share,bash-completion/completions/ontime)
	@$(refresh_loader)

# The loader finds libraries in /usr/local/lib only through its cache.
refresh_loader = $(if $(DESTDIR),,$(if $(filter /usr/%,$(LIBDIR)),/sbin/ldconfig || true))

dist: ## write the source archive, build/ontime-VERSION.tar.gz
	@mkdir -p $(BUILD)
	if [ -e .git ]; then git ls-files; else find . -path ./build -prune -o -type f -printf '%P\n'; fi \
	  >$(BUILD)/dist-files
	tar --create --gzip --file $(ARCHIVE) --owner=0 --group=0 --numeric-owner \
	  --transform 's,^,ontime-$(VERSION)/,S' --verbatim-files-from --files-from $(BUILD)/dist-files
