# `make demo` and `make test` set up .venv by themselves, from the versions in constraints.txt.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
PIP := $(BIN)/python -m pip install --quiet --constraint constraints.txt

.PHONY: demo test quick lint wheel-test bench docs pin clean

demo: $(VENV)/.product
	$(BIN)/python -m expert.api.demo out

test: $(VENV)/.dev
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n auto --maxprocesses 4 --dist loadfile

# From the sheet to the verdict, and the engines beneath.
QUICK := tests/base tests/files tests/bridge tests/diagnosis/test_verdict.py tests/condition/test_assess.py \
	tests/inspection/test_wording.py tests/fuzzy/test_inference.py \
	tests/faulttree/test_gates.py tests/reliability/test_form.py tests/markov/test_model.py

quick: $(VENV)/.dev
	$(BIN)/pytest -q $(QUICK)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

wheel-test: $(VENV)/.dev
	PYTHON=$(BIN)/python bash .ci/installed

bench: $(VENV)/.bench
	$(BIN)/python -m benchmarks

# The pages that are written by commands.
docs: $(VENV)/.dev
	$(BIN)/python -m validation docs/validation.md
	$(BIN)/python -m expert.api.schemas docs/schemas

# Pin the newest versions that pyproject.toml allows.
pin:
	$(PYTHON) -m venv --clear .venv-pin
	.venv-pin/bin/python -m pip install --quiet --editable '.[dev,bench]'
	.venv-pin/bin/python -m pip freeze --exclude-editable > constraints.txt
	rm -rf .venv-pin

clean:
	rm -rf $(VENV) out dist

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.product: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable .
	touch $@

$(VENV)/.dev $(VENV)/.bench: $(VENV)/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) --editable '.[$*]'
	touch $@ $(VENV)/.product
