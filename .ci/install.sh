#!/usr/bin/env bash
# Installs digd outside the checkout, from its package and from a git URL, and runs each against its own harness.
set -euo pipefail
cd "$(dirname "$0")/.."
source .ci/servers.sh

# install_and_try NAME SOURCE-FLAG... A debug build in the checkout's target folder finds its dependencies built.
install_and_try() {
    local server=
    cargo install --quiet --debug --locked --target-dir "${CARGO_TARGET_DIR:-target}" --root "$scratch/$1" "${@:2}"
    DIGD=$scratch/$1/bin/digd
    rm -f "$scratch/server.out"
    start_digd server
    (cd "$scratch" && "$DIGD" conformance "http://$server" >report) || fail "$(cat "$scratch/report")"
    echo "from $1: $(tail -n 1 "$scratch/report")"
}

cargo package --quiet --no-verify --allow-dirty --target-dir "$scratch/packed"
mkdir "$scratch/unpacked"
tar -xzf "$scratch"/packed/package/digd-*.crate -C "$scratch/unpacked" --strip-components 1
install_and_try package --path "$scratch/unpacked"

# A repository of its own, since cargo cannot fetch from a shallow checkout.
mkdir "$scratch/repository"
git archive HEAD | tar -x -C "$scratch/repository"
git -C "$scratch/repository" init --quiet
git -C "$scratch/repository" add --all
git -C "$scratch/repository" -c user.name=ci -c user.email=ci@localhost commit --quiet --message copy
install_and_try git --git "file://$scratch/repository"
