PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(PATH)
export PIP_CONSTRAINT := $(CURDIR)/constraints.txt
export PIP_DISABLE_PIP_VERSION_CHECK := 1
unexport PYTHONDONTWRITEBYTECODE # the tests start hundreds of servers, and each would compile again
NPM_CI := $(BIN)/npm ci --ignore-scripts --no-audit --no-fund --loglevel=error

.PHONY: run test lint format generate simulate bench app browsers proxies

run: app
	$(BIN)/fireground serve $(ARGS)

test: .venv/.dev app browsers proxies
	$(BIN)/node --test --test-reporter=dot "tests/pwa/**/*.test.ts"
	$(BIN)/pytest -n 2 --dist loadfile $(ARGS)

lint: .venv/.dev pwa/node_modules/.installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	pwa/node_modules/.bin/biome ci --error-on-warnings
	pwa/node_modules/.bin/tsc -p pwa
	cd pwa && node_modules/.bin/depcruise src
	$(BIN)/python openapi/generate.py --check

format: .venv/.dev pwa/node_modules/.installed
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .
	pwa/node_modules/.bin/biome check --write

generate: .venv/.installed
	$(BIN)/python openapi/generate.py

simulate: .venv/.dev pwa/node_modules/.installed
	$(BIN)/python -m tests.simulation --seeds 10000
	$(BIN)/python -m tests.oracle --histories 100000 --jobs 2

bench: .venv/.dev app browsers
	cd tests/benchmarks && $(NPM_CI)
	$(BIN)/python -m tests.benchmarks $(ARGS)

app: pwa/node_modules/.installed
	cd pwa && $(BIN)/npm run --silent build

browsers: .venv/.dev
	sh tests/browser/install.sh

proxies: | .venv/.installed
	sh tests/server/deployment/install.sh

.venv/.installed: pyproject.toml constraints.txt
	@echo "Setting up. The first time takes a minute or two."
	$(PYTHON) -m venv .venv
	test -x $(BIN)/node || sh pwa/install-node.sh
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/.dev: .venv/.installed
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@

pwa/node_modules/.installed: pwa/package-lock.json | .venv/.installed
	cd pwa && $(NPM_CI)
	touch $@
