//! `--download` and the cache. Every URL here is on loopback.

use std::io::Write;

use crate::support::{Folder, Run, command, ontology, run};
use crate::web::{Web, reply};

const FOUND: &str = "urn:t:A\t<\turn:t:B\n";

fn library() -> String {
    ontology("SubClassOf(:A :B)")
}

/// Classifies a file in `folder` that imports `iri`, with a cache of its own and these variables.
fn importing(folder: &Folder, iri: &str, flags: &[&str], variables: &[(&str, &str)]) -> Run {
    let main = folder.file("main.ofn", ontology(&format!("Import(<{iri}>)")));
    let mut command = command(&["classify", &main, "-f", "tsv"]);
    command.args(flags).env("DIGD_CACHE", folder.path(".cache")).envs(variables.iter().copied());
    run(command, "")
}

#[test]
fn imports_are_fetched_only_when_asked_and_then_come_from_the_cache() {
    let web = Web::start(|target, _, out| match target {
        "/purl" => reply(out, "302 Found\r\nLocation: /moved", ""),
        "/moved" => reply(out, "303 See Other\r\nLocation: /real", ""),
        "/real" => reply(out, "200 OK", ontology("Import(<part>)")),
        _ => {
            let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
            packed.write_all(library().as_bytes())?;
            reply(out, "200 OK\r\nContent-Encoding: gzip", packed.finish()?)
        }
    });
    let (folder, iri) = (Folder::new(), format!("{}/purl#", web.url));
    importing(&folder, &iri, &[], &[]).fails_with(&[&iri, "--download", "--catalog FILE", "--ignore-missing-imports"]);
    assert_eq!(web.requests(), [""; 0]);

    assert_eq!(importing(&folder, &iri, &["--download"], &[]).ends(0), FOUND);
    let requests = web.requests();
    assert!(requests.len() == 4 && requests[3].starts_with("get /part "), "{requests:?}");
    assert!(requests.iter().all(|head| head.contains("accept: application/rdf+xml, text/turtle")), "{requests:?}");
    for flags in [&[][..], &["--download"]] {
        assert_eq!(importing(&folder, &iri, flags, &[]).ends(0), FOUND);
    }
    assert_eq!(web.requests(), [""; 0]);
    importing(&folder, &iri, &["--cache", &folder.path(".other")], &[]).fails_with(&[&iri]);
}

#[test]
fn what_goes_wrong_is_said_and_nothing_of_it_is_kept() {
    let web = Web::start(|target, _, out| match target {
        "/page" => reply(out, "200 OK", "<html></html>"),
        "/circle" => reply(out, "302 Found\r\nLocation: /circle", ""),
        "/cut" => write!(out, "HTTP/1.1 200 OK\r\nContent-Length: 999\r\n\r\nClass: A"),
        "/announced" => reply(out, "200 OK", " ".repeat(2000)),
        "/endless" | "/slow" => write!(out, "HTTP/1.1 200 OK\r\n\r\n").and_then(|()| {
            loop {
                out.write_all(&[b' '; 100])?;
                std::thread::sleep(std::time::Duration::from_millis(10));
            }
        }),
        _ => reply(out, "404 Not Found", library()),
    });
    let folder = Folder::new();
    for (path, flag, cause) in [
        ("none", "--threads=1", "404 Not Found"),
        ("page", "--threads=1", "a web page"),
        ("circle", "--threads=1", "redirects"),
        ("cut", "--threads=1", "cannot download"),
        ("announced", "--max-size=1000", "--max-size"),
        ("endless", "--max-size=1000", "--max-size"),
        ("slow", "--download-timeout=200ms", "--download-timeout"),
    ] {
        importing(&folder, &format!("{}/{path}", web.url), &["--download", flag], &[]).fails_with(&[path, cause]);
    }
    assert!(!std::fs::exists(folder.path(".cache")).unwrap());
    let run = importing(&folder, &format!("{}/none", web.url), &["--download", "--ignore-missing-imports"], &[]);
    assert!(run.ends(0).is_empty() && run.err.contains("incomplete"), "{}", run.err);
}

#[cfg(unix)]
#[test]
fn a_download_imports_no_local_file() {
    let folder = Folder::new();
    let private = format!("file://{}", folder.file("private.ofn", library()));
    let context = format!("file://{}", folder.file("terms.json", r#"{"@context": {}}"#));
    std::fs::create_dir(folder.path("lib")).unwrap();
    folder.file("catalog-v001.xml", "<catalog><rewriteURI uriStartString='urn:lib:' rewritePrefix='lib/'/></catalog>");
    let web = Web::start(move |target, url, out| match target {
        "/file" => reply(out, "200 OK", ontology(&format!("Import(<{private}>)"))),
        "/climb" => reply(out, "200 OK", ontology("Import(<urn:lib:%2e%2e/private.ofn>)")),
        "/context" => reply(out, "200 OK", format!(r#"{{"@context": "{context}"}}"#)),
        "/name" => reply(out, "200 OK", ontology(&format!("Import(<{url}/private.ofn>)"))),
        "/redirect" => reply(out, &format!("302 Found\r\nLocation: {private}"), ""),
        _ => reply(out, "404 Not Found", ""),
    });
    let refused = "may not import a local file";
    for (path, cause) in
        [("file", refused), ("climb", refused), ("context", refused), ("name", "404"), ("redirect", "cannot download")]
    {
        importing(&folder, &format!("{}/{path}", web.url), &["--download"], &[]).fails_with(&[cause]);
    }
    importing(&folder, &format!("{}/file", web.url), &[], &[]).fails_with(&[refused]);
}

#[test]
fn a_catalog_may_name_a_mirror_and_a_context_is_fetched_too() {
    let web = Web::start(|target, url, out| match target {
        "/mirror" => reply(out, "200 OK", format!(r#"{{"@context": "{url}/", "@id": "urn:t:A", "is": "urn:t:B"}}"#)),
        "/" => reply(
            out,
            "200 OK\r\nContent-Type: text/html\r\nLink: </c>; rel=\"alternate\"; type=\"application/ld+json\"",
            "<html/>",
        ),
        _ => reply(
            out,
            "200 OK",
            r#"{"@context": {"is": {"@id": "http://www.w3.org/2000/01/rdf-schema#subClassOf", "@type": "@id"}}}"#,
        ),
    });
    let folder = Folder::new();
    folder.file("catalog-v001.xml", format!("<catalog><uri name='urn:lib' uri='{}/mirror'/></catalog>", web.url));
    for flags in [&["--download"][..], &[]] {
        let run = importing(&folder, "urn:lib", flags, &[]);
        assert_eq!((run.ends(0), &*run.err), (FOUND, ""));
    }
    let requests = web.requests();
    assert!(requests.len() == 3 && requests[2].contains("accept: application/ld+json"), "{requests:?}");
}

#[test]
fn the_proxy_variables_are_followed() {
    let [host, proxy] = [(); 2].map(|()| Web::start(|_, _, out| reply(out, "200 OK", library())));
    let iri = format!("{}/o", host.url);
    assert_eq!(importing(&Folder::new(), &iri, &["--download"], &[("http_proxy", &proxy.url)]).ends(0), FOUND);
    assert!(proxy.requests()[0].starts_with(&format!("get {iri} ")) && host.requests().is_empty());
    let exempt = [("http_proxy", &*proxy.url), ("no_proxy", "127.0.0.1")];
    assert_eq!(importing(&Folder::new(), &iri, &["--download"], &exempt).ends(0), FOUND);
    assert_eq!((proxy.requests().len(), host.requests().len()), (0, 1));
}

#[test]
fn https_needs_a_certificate_that_the_system_trusts() {
    let ((web, certificate), folder) = (Web::secure(library()), Folder::new());
    let iri = format!("{}/o", web.url);
    importing(&folder, &iri, &["--download"], &[]).fails_with(&["certificate"]);
    // Other systems take their roots from a store of their own.
    if cfg!(target_os = "linux") {
        let trusted = [("SSL_CERT_FILE", &*folder.file("root.pem", certificate))];
        assert_eq!(importing(&folder, &iri, &["--download"], &trusted).ends(0), FOUND);
    }
}

#[test]
fn the_first_file_may_be_a_url() {
    let (web, folder) = (Web::start(|_, _, out| reply(out, "200 OK", library())), Folder::new());
    let arguments =
        ["classify", &format!("{}/o", web.url), "-f", "tsv", "--cache", &folder.path("cache"), "--download"];
    run(command(&arguments[..6]), "").fails_with(&["--download"]);
    assert_eq!(run(command(&arguments), "").ends(0), FOUND);
}

#[test]
fn a_server_takes_the_flags_only_for_its_own_file() {
    run(command(&["serve", "--listen", "127.0.0.1:0", "--download"]), "").fails_with(&["--load"]);
    let main = ontology("Import(<urn:gone>)");
    let arguments = ["serve", "--listen", "127.0.0.1:0", "--load", "-", "--catalog", "none.xml"];
    run(command(&arguments), main).fails_with(&["cannot read none.xml"]);
}
