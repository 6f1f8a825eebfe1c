#!/usr/bin/env bash
# Validates the examples, and every kind of reply from a running digd, against schema/dig.xsd.
set -euo pipefail
cd "$(dirname "$0")/.."
source .ci/servers.sh

validate() { xmllint --noout --schema schema/dig.xsd "$@"; }

# Sends a body, and checks that the reply holds the text and is valid: reply NAME TEXT BODY CURL-FLAG...
reply() {
    post "http://$server/" "${@:3}" >"$scratch/$1.xml"
    grep -qF "$2" "$scratch/$1.xml" || fail "the reply to $1 lacks $2: $(cat "$scratch/$1.xml")"
    validate "$scratch/$1.xml"
}

validate examples/dig/*.xml
if validate - 2>/dev/null <<<'<tells xmlns="http://dl.kr.org/dig/2003/02/lang"><impliesc><top/></impliesc></tells>'; then
    fail "the schema takes an impliesc with one operand"
fi

server=
start_digd server
reply identifier '<supports>' '<getIdentifier/>'
reply new-kb '<kb ' '<newKB/>'
reply release-unknown '<warning ' '<releaseKB uri="urn:none"/>'
reply tells '<ok/>' @examples/dig/garden.xml
reply asks '<justification>' @examples/dig/questions.xml
! grep '<error' "$scratch/asks.xml" || fail "an example ask failed"
reply no-asks '</responses>' '<asks/>'
reply bad-ask 'code="402"' '<asks><wonder id="q"/></asks>'
reply bad-tell 'code="302"' '<tells><shout/></tells>'
reply malformed 'code="102"' '<tells><top></tells>'
reply forbidden 'Origin' '<newKB/>' --header 'Origin: http://elsewhere.example'
reply clash '<ok/>' '<tells><impliesc><top/><bottom/></impliesc></tells>'
reply inconsistent 'Inconsistent KB' '<asks><allIndividuals id="q"/></asks>'
