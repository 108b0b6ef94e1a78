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
	$(BIN)/python -m pytest --numprocesses 2 --dist loadgroup --no-loadscope-reorder $(ARGS)

lint: $(DEV_INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports
	$(BIN)/mypy
	DATABASE_URL=sqlite://:memory: $(BIN)/python manage.py makemigrations --check --dry-run

# Elasticsearch, Redis and PostgreSQL on loopback; their settings go to .services.env.
services: $(INSTALLED)
	$(BIN)/python -m scripts.services

# Needs ORRERY_TEST_DATA. ARGS="--sizes 100000 --engines embedded" makes it shorter.
bench: $(INSTALLED)
	$(BIN)/pip install --quiet --constraint requirements.txt --editable ".[bench]"
	$(BIN)/python -m benchmarks $(ARGS)

# Pin the dependencies of pyproject.toml afresh. Needs uv.
requirements:
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate pyproject.toml -o requirements.txt
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate pyproject.toml --extra dev -c requirements.txt -o requirements-dev.txt

$(INSTALLED): requirements.txt
	@$(PYTHON) -c 'import sys; sys.exit("Orrery needs Python 3.11 or newer" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -r requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@

# The tests import little of these packages, and compile that themselves.
$(DEV_INSTALLED): $(INSTALLED) requirements-dev.txt
	$(BIN)/pip install --quiet --no-compile -r requirements-dev.txt
	touch $@
