PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt

.PHONY: demo test lint bench pages frames mutants snapshots docs

demo: $(VENV)/.installed
	$(BIN)/stepsolver solve five-intervals

test: lint
	$(BIN)/pytest --quiet --numprocesses auto --dist loadgroup

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/.installed-dev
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

$(VENV)/.installed: pyproject.toml constraints.txt
	test -x $(BIN)/python || $(PYTHON) -m venv $(VENV)
	$(INSTALL) --editable .
	touch $@

$(VENV)/.installed-dev: $(VENV)/.installed
	$(INSTALL) --editable '.[dev]'
	touch $@
