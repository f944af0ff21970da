PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

# durable-rules calls a function that Python 3.13 removed; this is its replacement, on every version.
export CPPFLAGS += -DPyEval_CallObject=PyObject_CallObject

.PHONY: demo test lint install

demo: $(INSTALLED)
	@$(BIN)/clausola eval great-lakes-2016 liquidazione examples/great-lakes-liquidazione.json
	@echo
	@$(BIN)/clausola demo

test: $(INSTALLED)
	$(BIN)/pytest --numprocesses auto --maxprocesses 8 --dist loadfile

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

install: $(INSTALLED)

$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Clausola needs Python 3.11 or later: make PYTHON=python3.12")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[dev]'
	@$(BIN)/python -m compileall -q clausola engine api
	@touch $@
