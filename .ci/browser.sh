#!/usr/bin/env bash
# Lints and type-checks the console's page, and tests it in Chromium against the binary $DIGD.
set -euo pipefail
cd "$(dirname "$0")/.."
DIGD=$(realpath "${DIGD:-target/debug/digd}")
export DIGD

cd tests/browser
npm ci --no-audit --no-fund
npm run lint
npm test
