PYTHON ?= python3
BIN := $(CURDIR)/.venv/bin
export PATH := $(BIN):$(PATH)

.PHONY: run test lint format generate app browsers

run: app
	fireground serve $(ARGS)

test: app browsers
	node --test --test-reporter=dot "tests/pwa/**/*.test.ts"
	pytest -n 2 $(ARGS)

lint: pwa/node_modules/.installed
	ruff check .
	ruff format --check .
	mypy
	pwa/node_modules/.bin/biome ci
	pwa/node_modules/.bin/tsc -p pwa
	python openapi/generate.py --check

format: pwa/node_modules/.installed
	ruff check --fix-only .
	ruff format .
	pwa/node_modules/.bin/biome check --write

generate: .venv/.installed
	python openapi/generate.py

app: pwa/node_modules/.installed
	cd pwa && npm run --silent build

browsers: .venv/.installed
	sh tests/browser/install.sh

.venv/.installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable ".[dev]"
	touch $@

pwa/node_modules/.installed: pwa/package-lock.json | .venv/.installed
	cd pwa && npm ci --ignore-scripts --no-audit --no-fund
	touch $@
