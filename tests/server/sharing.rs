//! Many clients at once.

use crate::support::{A_UNDER_B, IS_A_UNDER_B, NO, Server, YES, at, endless_ask, post};

#[test]
fn each_path_has_its_own_default_kb_and_a_uri_works_on_any() {
    let server = Server::start(&[]);
    let uri = server.new_kb();
    server.post_to("/kb/ann", A_UNDER_B).holds("<ok/>");
    server.post_to("/kb/bo", at(&uri, A_UNDER_B)).holds("<ok/>");
    for (path, answer) in [("/kb/ann/", YES), ("/kb/ann/other", NO), ("/kb/bo", NO), ("/", NO)] {
        server.post_to(path, IS_A_UNDER_B).holds(answer);
    }
    server.post(at(&uri, IS_A_UNDER_B)).holds(YES);
}

#[test]
fn a_message_of_asks_sees_one_state_of_whole_tells() {
    let server = Server::start(&[]);
    let edit_and_count = |writer| {
        for turn in 0..20 {
            let [left, right] = ["L", "R"].map(|side| format!("<defindividual name='{side}{writer}.{turn}'/>"));
            server.post(format!("<tells>{left}{right}</tells>")).holds("<ok/>");
            let reply =
                server.post("<asks><allIndividuals/><allIndividuals/></asks>").holds(&format!("R{writer}.{turn}"));
            let counts: Vec<_> = reply.body.lines().skip(2).map(|set| set.matches("<individual ").count()).collect();
            assert!(counts[0] % 2 == 0 && counts[0] == counts[1], "{counts:?}");
        }
    };
    std::thread::scope(|scope| (0..6).for_each(|writer| _ = scope.spawn(move || edit_and_count(writer))));
}

#[test]
fn hard_asks_hold_up_no_tell_or_ask_and_stop_when_their_clients_leave() {
    let server = Server::start(&["--threads", "1"]);
    // Old clients end a body with a line break, which hides a closed socket from a plain read.
    let clients = ["", "\r\n"].map(|stray| server.send([post("/", "", endless_ask()), stray.into()].concat()));
    server.await_metric("digd_running_requests 2");
    server.post(A_UNDER_B).holds("<ok/>");
    server.post(IS_A_UNDER_B).holds(YES);
    drop(clients);
    server.await_metric("digd_abandoned_requests_total 2");
    server.await_metric("digd_running_requests 0");
}
