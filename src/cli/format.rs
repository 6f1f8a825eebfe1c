//! The formats of a result, and the one that a file's name promises.

use std::path::Path;

use clap::ValueEnum;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Text for people, with labels
    #[value(alias = "text")]
    Tree,
    /// Tab-separated rows of full IRIs
    Tsv,
    /// One JSON object
    Json,
    /// An ontology in functional syntax
    Ofn,
    /// An ontology in Turtle
    Ttl,
    /// An ontology in RDF/XML
    #[value(alias = "rdfxml")]
    Rdf,
    /// An ontology in N-Triples
    #[value(alias = "ntriples")]
    Nt,
    /// A picture for Graphviz
    Dot,
}

/// Endings that promise something that digd does not write.
const UNWRITTEN: [(&[&str], &str); 10] = [
    (&["owx"], "OWL/XML"),
    (&["omn"], "Manchester syntax"),
    (&["obo"], "OBO"),
    (&["daml"], "DAML+OIL"),
    (&["jsonld", "json-ld"], "JSON-LD"),
    (&["trix", "rj", "hdt", "jelly"], "an RDF syntax"),
    (&["csv", "xls", "xlsx", "ods"], "a spreadsheet"),
    (&["yaml", "yml", "jsonl", "ndjson", "html", "htm", "graphml"], "a syntax"),
    (&["svg", "png", "pdf", "jpg", "jpeg"], "a finished picture"),
    (&["gz", "zip", "bz2", "xz", "zst"], "a compression"),
];

impl Format {
    /// Those that hold axioms.
    pub const ONTOLOGIES: [Format; 4] = [Format::Ofn, Format::Ttl, Format::Rdf, Format::Nt];

    pub fn name(self) -> String {
        self.to_possible_value().map_or_else(String::new, |value| value.get_name().to_owned())
    }

    pub fn shows_labels(self) -> bool {
        matches!(self, Format::Tree | Format::Json | Format::Dot)
    }

    pub fn is_ontology(self) -> bool {
        Format::ONTOLOGIES.contains(&self)
    }

    /// The formats that keep the promise of a file's name, the usual one first. An error names what digd cannot give.
    pub fn promised_by(path: &Path) -> Result<&'static [Format], &'static str> {
        let ending = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        Ok(match &*ending {
            // Editors read any OWL syntax under this name.
            "owl" => &Format::ONTOLOGIES,
            "ofn" | "fss" => &[Format::Ofn],
            // Turtle is part of N3 and of TriG, as N-Triples is of all three and of N-Quads.
            "ttl" | "turtle" | "n3" | "trig" => &[Format::Ttl, Format::Nt],
            "nt" | "ntriples" | "nq" | "nquads" => &[Format::Nt],
            "rdf" | "rdfs" | "rdfxml" | "xml" => &[Format::Rdf],
            "tsv" | "tab" => &[Format::Tsv],
            "json" => &[Format::Json],
            "dot" | "gv" => &[Format::Dot],
            other => match UNWRITTEN.iter().find(|unwritten| unwritten.0.contains(&other)) {
                Some(unwritten) => return Err(unwritten.1),
                None => Format::value_variants(),
            },
        })
    }
}
