//! OASIS XML Catalogs 1.1, in which Protégé and ROBOT keep which file stands for which IRI.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use hashbrown::{HashMap, HashSet};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::syntax::encoding::decode_file;
use crate::syntax::error::SyntaxError;
use crate::syntax::iri;
use crate::syntax::limits::Limits;
use crate::syntax::xml::Reader;

/// The name under which a folder keeps its catalog.
pub const CATALOG: &str = "catalog-v001.xml";

const NAMESPACE: &str = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

/// The three kinds of identifier, each of which has its own entries.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Identifier {
    Uri,
    System,
    Public,
}

/// How an entry matches. A catalog tries them in this order.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rule {
    Exact,
    Rewrite,
    Suffix,
    Delegate,
}

/// Each element, and its attributes for what it matches and for what it gives.
const ELEMENTS: [(&str, Identifier, Rule, &str, &str); 10] = [
    ("uri", Identifier::Uri, Rule::Exact, "name", "uri"),
    ("rewriteURI", Identifier::Uri, Rule::Rewrite, "uriStartString", "rewritePrefix"),
    ("uriSuffix", Identifier::Uri, Rule::Suffix, "uriSuffix", "uri"),
    ("delegateURI", Identifier::Uri, Rule::Delegate, "uriStartString", "catalog"),
    ("system", Identifier::System, Rule::Exact, "systemId", "uri"),
    ("rewriteSystem", Identifier::System, Rule::Rewrite, "systemIdStartString", "rewritePrefix"),
    ("systemSuffix", Identifier::System, Rule::Suffix, "systemIdSuffix", "uri"),
    ("delegateSystem", Identifier::System, Rule::Delegate, "systemIdStartString", "catalog"),
    ("public", Identifier::Public, Rule::Exact, "publicId", "uri"),
    ("delegatePublic", Identifier::Public, Rule::Delegate, "publicIdStartString", "catalog"),
];

struct Entry {
    identifier: Identifier,
    rule: Rule,
    key: String,
    /// An absolute IRI.
    target: String,
}

/// The content of one file.
#[derive(Default)]
struct Catalog {
    entries: Vec<Entry>,
    next: Vec<String>,
}

/// The catalogs that have been needed so far, each read once.
#[derive(Default)]
pub struct Catalogs {
    /// By the path without links and dots.
    read: HashMap<PathBuf, Catalog>,
    /// Why some were passed over, which section 8 of the standard asks for. The caller takes these away.
    pub faults: Vec<String>,
}

impl Catalogs {
    /// Reads a catalog that the user has named, and that therefore must be sound.
    pub fn require(&mut self, path: &Path, limits: &Limits) -> Result<(), String> {
        let catalog = Catalog::read(path, limits)?;
        self.read.insert(path.canonicalize().unwrap_or_else(|_| path.to_owned()), catalog);
        Ok(())
    }

    /// What the catalog at `path`, if there is one, maps an IRI to.
    ///
    /// An import is a URI. People also list it as a system identifier, so it is tried as one if that finds nothing.
    pub fn target(&mut self, path: &Path, iri: &str, limits: &Limits) -> Option<String> {
        if !path.is_file() {
            return None;
        }
        if let Some(public) = unwrapped(iri) {
            return self.resolve(path, Identifier::Public, &public, limits);
        }
        let key = normalized(iri);
        [Identifier::Uri, Identifier::System].into_iter().find_map(|kind| self.resolve(path, kind, &key, limits))
    }

    /// Sections 7.1.2 and 7.2.2: every entry of a catalog comes before the catalogs that it refers to.
    fn resolve(&mut self, path: &Path, identifier: Identifier, key: &str, limits: &Limits) -> Option<String> {
        let (mut open, mut seen) = (vec![iri::of_file(path)], HashSet::new());
        while let Some(location) = open.pop() {
            let Some(real) = self.load(&location, limits).filter(|real| seen.insert(real.clone())) else { continue };
            let catalog = &self.read[&real];
            let matching = |rule| catalog.matching(identifier, rule, key).into_iter();
            let found = [Rule::Exact, Rule::Rewrite, Rule::Suffix].into_iter().find_map(|rule| matching(rule).next());
            if let Some(entry) = found {
                let rest = if entry.rule == Rule::Rewrite { &key[entry.key.len()..] } else { "" };
                return Some(format!("{}{rest}", entry.target));
            }
            // Delegation is final: the catalogs that were still to come are forgotten.
            match matching(Rule::Delegate).rev().map(|entry| entry.target.clone()).collect::<Vec<_>>() {
                delegates if delegates.is_empty() => open.extend(catalog.next.iter().rev().cloned()),
                delegates => open = delegates,
            }
        }
        None
    }

    /// Reads the catalog at an IRI unless that has been done, and gives its key in `read`.
    fn load(&mut self, location: &str, limits: &Limits) -> Option<PathBuf> {
        let Some(path) = iri::to_file(location).filter(|path| path.is_file()) else {
            self.faults.push(format!("<{location}> is no file here"));
            return None;
        };
        let real = path.canonicalize().ok()?;
        self.read.entry(real.clone()).or_insert_with(|| {
            Catalog::read(&path, limits).map_err(|fault| self.faults.push(fault)).unwrap_or_default()
        });
        Some(real)
    }
}

impl Catalog {
    fn read(path: &Path, limits: &Limits) -> Result<Catalog, String> {
        let name = super::folder::shortened(path);
        let bytes = std::fs::read(path).map_err(|error| format!("cannot read {}: {error}", name.display()))?;
        let parsed = decode_file(&bytes).and_then(|text| Catalog::parse(&text, &iri::of_file(path), limits));
        parsed.map_err(|error| format!("{}:{}:{}: {}", name.display(), error.line(), error.column(), error.message()))
    }

    fn parse(text: &str, base: &str, limits: &Limits) -> Result<Catalog, SyntaxError> {
        let mut xml = Reader::new(text, limits).with_base(base);
        let mut catalog = Catalog::default();
        let root = xml.root()?;
        if root.name != "catalog" {
            return Err(xml.error_at(root.offset, format!("expected <catalog>, found <{}>", root.name)));
        }
        // A catalog that forgets its namespace, or has that of a draft, is still one.
        let own = xml.namespace(root.prefix).unwrap_or_default().to_owned();
        while xml.depth() > 0 {
            let Some(element) = xml.child()? else { continue };
            if ![NAMESPACE, &own].contains(&xml.namespace(element.prefix).unwrap_or_default()) {
                xml.skip()?;
                continue;
            }
            let target = |name| Some(iri::resolve(xml.base(), xml.attribute(name)?, &mut String::new()).to_owned());
            if element.name == "nextCatalog" {
                catalog.next.extend(target("catalog"));
            } else if let Some(&(_, identifier, rule, key, to)) = ELEMENTS.iter().find(|one| one.0 == element.name)
                && let Some((key, target)) = xml.attribute(key).zip(target(to))
            {
                let key = if identifier == Identifier::Public { single_spaced(key) } else { normalized(key) };
                catalog.entries.push(Entry { identifier, rule, key, target });
            }
        }
        xml.finish().map(|()| catalog)
    }

    /// The entries of one kind that match, the longest match first and else in their order.
    fn matching(&self, identifier: Identifier, rule: Rule, key: &str) -> Vec<&Entry> {
        let matches = |entry: &&Entry| match rule {
            // People add and drop a final `#` freely.
            Rule::Exact => entry.key.trim_end_matches('#') == key.trim_end_matches('#'),
            Rule::Rewrite | Rule::Delegate => key.starts_with(&entry.key),
            Rule::Suffix => key.ends_with(&entry.key),
        };
        let of_kind = self.entries.iter().filter(|entry| entry.identifier == identifier && entry.rule == rule);
        let mut found: Vec<_> = of_kind.filter(matches).collect();
        found.sort_by_key(|entry| (entry.key != key, Reverse(entry.key.len())));
        found
    }
}

/// Reads a catalog, and checks that each of its entries matches its own key. No file is opened.
#[cfg(fuzzing)]
pub fn fuzz_catalog(text: &str, limits: &Limits) {
    let Ok(catalog) = Catalog::parse(text, "file:///catalog.xml", limits) else { return };
    for Entry { identifier, rule, key, target } in catalog.entries.iter().take(20) {
        assert!(!catalog.matching(*identifier, *rule, key).is_empty());
        _ = (unwrapped(key), iri::to_file(target));
    }
}

/// Section 6.3: what a URI cannot hold is percent-encoded, so that both spellings compare equal.
fn normalized(uri: &str) -> String {
    const MARKS: AsciiSet = CONTROLS.add(b' ').add(b'"').add(b'<').add(b'>').add(b'\\');
    const BARRED: &AsciiSet = &MARKS.add(b'^').add(b'`').add(b'{').add(b'|').add(b'}');
    utf8_percent_encode(uri, BARRED).to_string()
}

/// Section 6.2.
fn single_spaced(public: &str) -> String {
    public.split_ascii_whitespace().collect::<Vec<_>>().join(" ")
}

/// Section 6.4: the public identifier that a `urn:publicid:` stands for.
fn unwrapped(uri: &str) -> Option<String> {
    let (scheme, wrapped) = uri.split_at_checked("urn:publicid:".len())?;
    let public = || iri::percent_decoded(&wrapped.replace('+', " ").replace(':', "//").replace(';', "::"));
    scheme.eq_ignore_ascii_case("urn:publicid:").then(|| single_spaced(&public()))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Where each IRI leads, relative to the folder, through the catalogs `0.xml`, `1.xml` and so on with this content.
    fn targets<const N: usize>(catalogs: &[&str], iris: [&str; N]) -> [String; N] {
        let folder = tempfile::tempdir().unwrap();
        for (number, entries) in catalogs.iter().enumerate() {
            let text = format!("<catalog xmlns='{NAMESPACE}'>{entries}</catalog>");
            std::fs::write(folder.path().join(format!("{number}.xml")), text).unwrap();
        }
        let (mut catalogs, here) = (Catalogs::default(), iri::of_file(folder.path()) + "/");
        let mut target = |iri| catalogs.target(&folder.path().join("0.xml"), iri, &Limits::default());
        iris.map(|iri| target(iri).map_or("-".to_owned(), |target| target.replace(&here, "")))
    }

    #[test]
    fn an_exact_entry_beats_the_longest_rewrite_which_beats_the_longest_suffix() {
        let entries = "<nextCatalog catalog='1.xml'/>
            <uriSuffix uriSuffix='z' uri='short'/> <uriSuffix uriSuffix='/z' uri='long'/>
            <rewriteURI uriStartString='e:a/' rewritePrefix='a/'/> <rewriteURI uriStartString='e:a/b/' rewritePrefix='b/'/>
            <uri name='e:a/b/z' uri='first'/> <uri name='e:a/b/z' uri='second'/>";
        let next = "<uri name='e:a/y' uri='late'/> <uri name='e:other' uri='next'/>";
        let found = targets(&[entries, next], ["e:a/b/z", "e:a/b/c/z", "e:a/y", "e:c/z", "e:other", "e:none"]);
        assert_eq!(found, ["first", "b/c/z", "a/y", "long", "next", "-"]);
    }

    #[test]
    fn next_catalogs_go_depth_first_and_past_circles_and_gaps() {
        let first = "<nextCatalog catalog='gone.xml'/> <nextCatalog catalog='1.xml'/> <nextCatalog catalog='3.xml'/>";
        let second = "<nextCatalog catalog='./0.xml'/> <nextCatalog catalog='2.xml'/>";
        let last = "<uri name='e:a' uri='wide'/> <uri name='e:b' uri='last'/>";
        assert_eq!(targets(&[first, second, "<uri name='e:a' uri='deep'/>", last], ["e:a", "e:b"]), ["deep", "last"]);
    }

    #[test]
    fn delegation_goes_by_length_and_does_not_return() {
        let entries =
            "<delegateURI uriStartString='e:' catalog='1.xml'/> <delegateURI uriStartString='e:a' catalog='2.xml'/>
            <nextCatalog catalog='3.xml'/>";
        let short = "<uri name='e:a1' uri='short'/> <uri name='e:a2' uri='short'/>";
        let next = "<uri name='e:a3' uri='next'/> <uri name='f:a' uri='next'/>";
        let found = targets(&[entries, short, "<uri name='e:a1' uri='long'/>", next], ["e:a1", "e:a2", "e:a3", "f:a"]);
        assert_eq!(found, ["long", "short", "-", "next"]);
    }

    #[test]
    fn identifiers_are_normalized_and_foreign_elements_ignored() {
        let entries = "<group xml:base='in/'><uri name='e:K%C3%A4se%201' uri='cheese'/></group>
            <x:off xmlns:x='urn:x'><uri name='e:off' uri='off'/></x:off>
            <public publicId=' -//Us//Zoo  1.0::a+b ' uri='public'/>
            <system systemId='e:both' uri='system'/> <uri name='e:both' uri='uri'/>
            <rewriteSystem systemIdStartString='s:' rewritePrefix='s/'/> <systemSuffix systemIdSuffix='.x' uri='x'/>";
        let found =
            targets(&[entries], ["e:Käse 1#", "e:off", "urn:publicid:-:Us:Zoo+1.0;a%2Bb", "e:both", "s:a", "t:.x"]);
        assert_eq!(found, ["in/cheese", "-", "public", "uri", "s/a", "x"]);
    }
}
