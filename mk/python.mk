# The Python package. See docs/python.md.

PYTHON_PACKAGES := python3 python3-pip python3-setuptools python3-wheel

$(BUILD)/python/libontime.so: $(LIBRARY_OBJECTS) $(BUILD)/obj/python/cancel.o packaging/libontime.map
	@mkdir -p $(@D)
	$(LINK) -shared -s -Wl,--version-script=packaging/libontime.map,--no-undefined \
	  $(filter %.o,$^) $(LIBRARY_LIBS) $(LDLIBS) -o $@

.PHONY: wheel sdist

wheel: ## build the Python package, as a wheel in build/wheel
	@$(NEED) $(BUILD_PACKAGES) $(PYTHON_PACKAGES)
	rm -rf build/wheel python/build
	/usr/bin/python3 -m pip wheel --quiet --no-index --no-build-isolation --wheel-dir build/wheel ./python

sdist: ## build the Python package's source distribution, in build/sdist
	@$(NEED) $(PYTHON_PACKAGES)
	rm -rf build/sdist
	cd python && /usr/bin/python3 -c \
	  'from setuptools.build_meta import build_sdist; build_sdist("../build/sdist")' >/dev/null
