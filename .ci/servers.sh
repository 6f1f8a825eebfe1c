# shellcheck shell=bash
# For the checks that need running servers: a scratch folder, and processes that end with the script.

DIGD=${DIGD:-target/release/digd}
scratch=$(mktemp -d)
processes=()
trap 'kill "${processes[@]}" 2>/dev/null || true; wait; rm -rf "$scratch"' EXIT

fail() {
    echo "FAILED: $1" >&2
    exit 1
}

# Runs a command until it succeeds, for at most SECONDS: within SECONDS COMMAND...
within() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || fail "waited in vain for: ${*:2}"
        sleep 0.1
    done
}

# Starts digd on a free port and puts its HOST:PORT into the variable NAME: start_digd NAME FLAG...
start_digd() {
    "$DIGD" serve --listen 127.0.0.1:0 "${@:2}" >"$scratch/$1.out" 2>"$scratch/$1.log" &
    processes+=($!)
    within 20 grep -qs http "$scratch/$1.out"
    printf -v "$1" %s "$(grep -o '127\.0\.0\.1:[0-9]*' "$scratch/$1.out")"
}

fetch() {
    curl --silent --show-error --noproxy '*' --max-time 30 "$@"
}

# post URL BODY, where a body of @FILE is read from that file.
post() {
    fetch --data-binary "$2" "${@:3}" "$1"
}
