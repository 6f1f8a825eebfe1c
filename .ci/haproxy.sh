#!/usr/bin/env bash
# Tries deploy/haproxy.cfg with two digd processes on loopback.
set -euo pipefail
cd "$(dirname "$0")/.."
source .ci/servers.sh

export DIGD_TOKEN=only-for-this-check DIGD_ONE DIGD_TWO DIGD_FRONT
bearer=(--header "Authorization: Bearer $DIGD_TOKEN")
start_digd DIGD_ONE --data-dir "$scratch/one"
start_digd DIGD_TWO --data-dir "$scratch/two"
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

# Every route that names a KB reaches it: finds ID INDIVIDUAL, where ID is name:NAME or uri:URI.
finds() {
    local front=http://$DIGD_FRONT/$DIGD_TOKEN answer
    answer=$(post "$front/console/api/status" "{\"kbs\":[\"$1\"],\"all\":false}")
    [[ $answer == *'"axioms":1,'* ]] || fail "the status of $1: $answer"
    answer=$(post "$front/console/api/complete" "{\"start\":\"\",\"kb\":\"$1\"}")
    [[ $answer == *"\"$2\""* ]] || fail "the names in $1: $answer"
    answer=$(fetch --get --data-urlencode "${1/:/=}" "$front/export")
    [[ $answer == *"<$2>"* ]] || fail "the export of $1: $answer"
}
for number in {1..24}; do
    team=http://$DIGD_FRONT/$DIGD_TOKEN/kb/team$number
    finds "name:team$number" "i$number"

    # A URI leads to its process from any path, that of the console included.
    home=$team
    ((number % 6 > 0)) || home=http://$DIGD_FRONT/$DIGD_TOKEN
    uri=$(post "$home" '<newKB/>' | grep -o 'urn:digd:kb:[0-9a-f:]*')
    tell=$'<?xml version="1.0"?>\n<tells\n'"uri=\"$uri\">"$'\n'"<defindividual name='u$number'/></tells>"
    post "http://$DIGD_FRONT/$DIGD_TOKEN/kb/other" "$tell" >/dev/null
    finds "uri:$uri" "u$number"

    kb="kb='urn:chosen?a&amp;$number'"
    declaration="<Declaration><Class IRI='urn:c$number'/></Declaration>"
    post "$team" "<RequestMessage><CreateKB $kb/><Tell $kb>$declaration</Tell></RequestMessage>" >/dev/null
    finds "uri:urn:chosen?a&$number" "urn:c$number"

    post "$team" "digd/1 edit urn:jar:$number new"$'\n\n'"Declaration(Class(<urn:j$number>))" >/dev/null
    finds "uri:urn:jar:$number" "urn:j$number"
done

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

# While a process is down, its KBs are unavailable rather than empty. Afterwards they are back.
kill -KILL "${processes[1]}"
wait "${processes[1]}" 2>/dev/null || true
asks=()
for number in {1..24}; do
    post "http://$DIGD_FRONT/$DIGD_TOKEN/kb/team$number" '<asks><allIndividuals/></asks>' >"$scratch/team$number" &
    asks+=($!)
done
wait "${asks[@]}"
(($(grep -l 503 "$scratch"/team* | wc -l) == two - 1)) || fail "the KBs of a dead process are not all refused"
"$DIGD" serve --listen "$DIGD_TWO" --data-dir "$scratch/two" >"$scratch/again.out" 2>/dev/null &
processes+=($!)
within 20 grep -qs http "$scratch/again.out"
for number in {1..24}; do finds "name:team$number" "i$number"; done

echo "HAProxy spreads the KBs over both processes ($((one - 1)) and $((two - 1))), and each client finds its own"
