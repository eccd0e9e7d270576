PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: demo test lint bench pages frames mutants snapshots docs

demo: $(VENV)/.installed
	$(BIN)/stepsolver solve five-intervals

test: lint $(VENV)/pyodide
	$(BIN)/pytest --quiet --numprocesses auto --dist loadgroup

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/.installed-dev $(VENV)/pyodide
	$(BIN)/python -m benchmarks $(ONLY)

pages: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks.pages

frames: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks.frames

mutants: $(VENV)/.installed-dev
	$(BIN)/python -m tests.mutants $(ONLY)

snapshots: $(VENV)/.installed-dev
	$(BIN)/python -m tests.snapshots

docs: $(VENV)/.installed
	$(BIN)/python -m stepsolver.problems.manual docs

# Without npm the site's tests are skipped, but for CI, where they fail.
$(VENV)/pyodide: | $(VENV)/.installed
	-version=$$($(BIN)/python -c 'from stepsolver.web.site import PYODIDE_VERSION as v; print(v)') && cd $(VENV) \
		&& npm pack --silent pyodide@$$version >/dev/null && tar xzf pyodide-$$version.tgz && mv package pyodide

$(VENV)/.installed: pyproject.toml constraints.txt
	test -x $(BIN)/python || $(PYTHON) -m venv $(VENV)
	$(INSTALL) --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(INSTALL) --editable '.[dev]'
	touch $@
