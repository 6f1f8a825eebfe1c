#!/usr/bin/env bash
# Tries deploy/haproxy.cfg with two digd processes on loopback.
set -euo pipefail
cd "$(dirname "$0")/.."
source .ci/servers.sh

export DIGD_TOKEN=only-for-this-check DIGD_ONE DIGD_TWO DIGD_FRONT
bearer=(--header "Authorization: Bearer $DIGD_TOKEN")
start_digd DIGD_ONE
start_digd DIGD_TWO
DIGD_FRONT=127.0.0.1:$(python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')
haproxy -db -f deploy/haproxy.cfg &
processes+=($!)
within 20 fetch --fail --output /dev/null --no-show-error "http://$DIGD_FRONT/healthz"

# The value of one metric in one process: metric HOST:PORT NAME
metric() { fetch "${bearer[@]}" "http://$1/metrics" | sed -n "s/^$2 //p"; }

# A KB is found again whichever way its path is spelled.
for number in {1..24}; do
    post "http://$DIGD_FRONT/$DIGD_TOKEN/kb/team$number" "<tells><defindividual name='i$number'/></tells>" >/dev/null
    answer=$(post "http://$DIGD_FRONT/kb/team$number/" '<asks><allIndividuals/></asks>' "${bearer[@]}")
    [[ $answer == *"<individualSet id=\"\"><individual name=\"i$number\"/></individualSet>"* ]] || fail "team$number: $answer"
done

# Each process holds its default KB and some of the 24, and none is held twice.
one=$(metric "$DIGD_ONE" digd_kbs)
two=$(metric "$DIGD_TWO" digd_kbs)
((one > 1 && two > 1 && one + two == 26)) || fail "the processes hold $one and $two KBs"

# An ask that never ends stops when its client leaves: a random 3-SAT problem far beyond any solver.
python3 - >"$scratch/endless.xml" <<'PYTHON'
import random

random.seed(1)
forms = ["<catom name='P{}'/>", "<not><catom name='P{}'/></not>"]
clauses = ("".join(random.choice(forms).format(random.randrange(3000)) for _ in range(3)) for _ in range(13_500))
print("<asks><satisfiable><and>", *(f"<or>{clause}</or>" for clause in clauses), "</and></satisfiable></asks>")
PYTHON
! post "http://$DIGD_FRONT/$DIGD_TOKEN" "@$scratch/endless.xml" --max-time 2 --no-show-error || fail "the endless ask ended"
is_abandoned() {
    (($(metric "$DIGD_ONE" digd_abandoned_requests_total) + $(metric "$DIGD_TWO" digd_abandoned_requests_total) == 1))
}
within 5 is_abandoned

"$DIGD" conformance "http://$DIGD_FRONT/$DIGD_TOKEN/kb/conformance" >"$scratch/report" || fail "$(cat "$scratch/report")"
echo "HAProxy spreads the KBs over both processes ($((one - 1)) and $((two - 1))), and each client finds its own"
