#!/usr/bin/env bash
# Builds the Python wheel, installs it into a fresh environment, and lints, type-checks and tests it there.
# The tests compare sync_reasoner with owlready2's own, which needs Java.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cargo fmt --check --package digd-python
cargo clippy --quiet --package digd-python -- -D warnings

python3 -m venv "$scratch/environment"
PATH=$scratch/environment/bin:$PATH
# A debug build in the checkout's target folder finds its dependencies built.
MATURIN_PEP517_ARGS="--profile ${DIGD_PROFILE:-dev}" pip wheel --quiet --no-deps --wheel-dir "$scratch" ./bindings/python
wheel=$(echo "$scratch"/digd-*-abi3-*.whl)
pip install --quiet "$wheel"
python -c 'import digd' # before the optional libraries are there
pip install --quiet --requirement bindings/python/requirements-dev.txt

cd bindings/python
export PYTHONDONTWRITEBYTECODE=1 RUFF_NO_CACHE=true MYPY_CACHE_DIR=$scratch/mypy
ruff format --check
ruff check
mypy
(cd "$scratch" && python -m mypy.stubtest --mypy-config-file "$OLDPWD/pyproject.toml" digd._native)
pytest --quiet -p no:cacheprovider
