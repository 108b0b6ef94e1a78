PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
DEV_INSTALLED := .venv/dev-installed

.PHONY: run test lint services bench requirements

# Serve the sample catalogue. ARGS="--port 8080" passes options on.
run: $(INSTALLED)
	$(BIN)/python manage.py serve --demo $(ARGS)

# ARGS="-m 'not slow'" passes options to pytest.
test: $(DEV_INSTALLED)
	$(BIN)/python -m pytest $(ARGS)

lint: $(DEV_INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	ORRERY_DATA_DIR=.cache/lint $(BIN)/mypy
	ORRERY_DATA_DIR=.cache/lint $(BIN)/python manage.py makemigrations --check --dry-run

# Elasticsearch, Redis and PostgreSQL on loopback; their settings go to .services.env.
services: $(INSTALLED)
	$(BIN)/python -m scripts.services

$(INSTALLED): requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit("Orrery needs Python 3.11 or newer" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@

$(DEV_INSTALLED): $(INSTALLED) requirements-dev.txt
	$(BIN)/pip install --quiet -r requirements-dev.txt
	touch $@
