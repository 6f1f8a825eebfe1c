//! The files of the page, and the policy under which a browser runs them.

/// Nothing comes from elsewhere, nothing inline runs, and no string can become markup.
pub const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
    require-trusted-types-for 'script'; trusted-types 'none'";

#[derive(Clone, Copy)]
pub struct Asset {
    pub content_type: &'static str,
    pub text: &'static str,
}

pub const PAGE: Asset = Asset { content_type: "text/html; charset=utf-8", text: include_str!("page/index.html") };

const SAMPLE: &str = include_str!("../../../examples/zoo.omn");

macro_rules! files {
    ($($name:literal,)*) => { &[$(($name, include_str!(concat!("page/", $name))),)*] };
}

const FILES: &[(&str, &str)] = files![
    "address.js",
    "api.js",
    "base.css",
    "completion.js",
    "details.js",
    "diagram.js",
    "dom.js",
    "facts.css",
    "facts.js",
    "hierarchy.js",
    "home.css",
    "home.js",
    "individual.js",
    "kb-list.js",
    "kb.css",
    "kb.js",
    "kinds.js",
    "logo.svg",
    "main.js",
    "manchester.js",
    "memory.js",
    "message.js",
    "overview.js",
    "query.js",
    "states.css",
    "summary.js",
    "taxonomy.js",
    "templates.js",
    "tree.js",
    "watch.js",
    "why.js",
    "widgets.js",
    "words.js",
    "work.js",
];

/// The file that the page knows as `console/NAME`.
pub fn asset(name: &str) -> Option<Asset> {
    let text = FILES.iter().chain([&("sample", SAMPLE)]).find(|file| file.0 == name)?.1;
    let content_type = match name.rsplit('.').next() {
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => "text/plain; charset=utf-8",
    };
    Some(Asset { content_type, text })
}
