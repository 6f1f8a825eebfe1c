//! The many ways in which one request may be written, and the many in which it may be broken.

use std::io::Read;
use std::net::Shutdown;

use fastrand::Rng;

use crate::support::{A_UNDER_B, IS_A_UNDER_B, NO, Server, YES, gzip, post};

fn spelled(message: &str, dice: &mut Rng) -> Vec<u8> {
    let declaration =
        ["", "\r\n\r\n<?xml version='1.0' encoding='ISO-8859-1'?>", "<?xml version='1.0' encoding='UTF-8'?>"];
    let between = ["><", ">\r\n\t<", "><!-- <x/> --><"];
    let text = declaration[dice.usize(..3)].to_owned() + &message.replace("><", between[dice.usize(..3)]);
    let marked = format!("\u{feff}{text}");
    let bytes = match dice.u8(..5) {
        0 => text.into_bytes(),
        1 => marked.into_bytes(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.chars().map(|character| u8::try_from(character).unwrap()).collect(),
    };
    if dice.bool() { gzip(bytes) } else { bytes }
}

fn framed(body: &[u8], dice: &mut Rng) -> Vec<u8> {
    match dice.u8(..3) {
        0 => post("/any/path?x=1", "Content-Type: application/x-www-form-urlencoded\r\n", body),
        1 => [format!("POST / HTTP/1.0\r\ncontent-length: {}\r\n\r\n", body.len()).as_bytes(), body, b"\r\n"].concat(),
        _ => {
            let chunk = |chunk: &[u8]| [format!("{:x}\r\n", chunk.len()).as_bytes(), chunk, b"\r\n"].concat();
            let chunks: Vec<_> = body.chunks(dice.usize(1..40)).chain([&[][..]]).flat_map(chunk).collect();
            [&b"POST / HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n"[..], &chunks].concat()
        }
    }
}

#[test]
fn every_spelling_and_framing_gives_the_clean_result() {
    let server = Server::start(&[]);
    for seed in 0..200 {
        let dice = &mut Rng::with_seed(seed);
        let message = format!("<tells><clearKB/><defindividual name='Käse &amp; {seed}'/></tells>");
        let request = framed(&spelled(&message, dice), dice);
        let (first, second) = request.split_at(dice.usize(..request.len()));
        server.send(first).write(second).reply().holds("<ok/>");
        server
            .post("<asks><allIndividuals/></asks>")
            .holds(&format!("\"><individual name=\"K&#228;se &amp; {seed}\"/></"));
    }
}

#[test]
fn no_mangled_request_harms_the_server_or_another_kb() {
    let server = Server::start(&[]);
    server.post_to("/kb/bystander", A_UNDER_B).holds("<ok/>");
    for seed in 0..500 {
        let dice = &mut Rng::with_seed(seed);
        let mut request = framed(&spelled(if dice.bool() { A_UNDER_B } else { IS_A_UNDER_B }, dice), dice);
        for _ in 0..dice.usize(1..4) {
            match (dice.u8(..4), dice.usize(..request.len())) {
                (0, at) => request.truncate(at + 1),
                (1, at) => request.insert(at, b"\r\n:0f<\0\xff"[dice.usize(..8)]),
                (_, at) => request[at] = dice.u8(..),
            }
        }
        let mut connection = server.send(request).0;
        _ = connection.get_ref().shutdown(Shutdown::Write);
        let mut reply = Vec::new();
        let hangs =
            connection.read_to_end(&mut reply).is_err_and(|error| error.kind() != std::io::ErrorKind::ConnectionReset);
        assert!(!hangs && (reply.is_empty() || reply.starts_with(b"HTTP/1.")), "seed {seed}");
    }
    server.post_to("/kb/bystander", IS_A_UNDER_B).holds(YES);
    server.await_metric("digd_connections 1");
    assert!(!server.log().contains("panicked"), "{}", server.log());
}

#[test]
fn a_client_that_closes_its_sending_side_is_answered() {
    let server = Server::start(&[]);
    let mut connection = server.send(post("/", "", "<newKB/>"));
    connection.0.get_ref().shutdown(Shutdown::Write).unwrap();
    connection.reply().holds("<kb ");
}

#[test]
fn malformed_xml_names_its_place_and_changes_nothing() {
    let server = Server::start(&[]);
    server
        .post(A_UNDER_B.replace("</tells>", "\n  <top></tells>"))
        .refuses(200, "line 2, column 8")
        .holds("code=\"102\"");
    server.post(IS_A_UNDER_B.replace("'A'", "'A & B'")).holds("<responses").holds("<error id=\"q\" code=\"102\"");
    server.post(IS_A_UNDER_B).holds(NO);
}

#[test]
fn one_unusable_tell_voids_its_message_only_when_strict() {
    let tells = A_UNDER_B.replace("</tells>", "<impliesr/></tells>");
    let (lenient, strict) = (Server::start(&[]), Server::start(&["--strict"]));
    lenient.post(&tells).holds("<warning code=\"300\"").holds("impliesr");
    lenient.post(IS_A_UNDER_B).holds(YES);
    strict.post(&tells).refuses(200, "impliesr");
    strict.post(IS_A_UNDER_B).holds(NO);
}

#[test]
fn other_methods_and_codings_are_refused_with_a_reason() {
    let server = Server::start(&[]);
    server.send("PUT / HTTP/1.1\r\n\r\n").reply().refuses(405, "POST");
    server.send(post("/", "Content-Encoding: br\r\n", "<newKB/>")).reply().refuses(415, "gzip");
}
