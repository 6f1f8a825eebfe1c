//! What a reader notes where its input is outside OWL 2 DL, and the gaps that stand for parts without a meaning.

use super::document::{Departure, Document, Leave, LeftOut};
use super::manchester::Writer;
use super::naming::Naming;
use crate::ontology::{Axiom, ConceptId, DataRange, DataRole, Facet, Literal, Name, Part, RangeId, Weakener};

/// The name of a gap. It is no IRI, so no ontology has it.
const GAP: &str = "\0gap";

impl Document {
    /// Notes something that is refused unless the user allows leaving it out.
    pub fn leave_out(&mut self, kind: &'static str, text: String, line: u32) {
        self.notes.left_out.push(LeftOut { kind, text, place: self.place(line), leave: Leave::Needed });
    }

    /// Notes something that is left out with a warning.
    pub fn pass_over(&mut self, kind: &'static str, text: String, line: u32) {
        self.notes.left_out.push(LeftOut { kind, text, place: self.place(line), leave: Leave::Implied });
    }

    /// Notes something that is left out with a warning, even in a strict reading.
    pub fn excuse(&mut self, kind: &'static str, text: String, line: u32) {
        self.notes.left_out.push(LeftOut { kind, text, place: self.place(line), leave: Leave::Given });
    }

    /// Notes something that the user should know, though it is no breach of OWL 2 DL.
    pub fn warn(&mut self, kind: &'static str, text: String, line: u32) {
        self.notes.remarks.push(Departure { kind, text, place: self.place(line) });
    }

    /// Notes a slip that was read in some way, with a warning.
    pub fn repair(&mut self, kind: &'static str, text: String, line: u32) {
        self.notes.repairs.push(Departure { kind, text, place: self.place(line) });
    }

    /// Notes something beyond OWL 2 DL whose meaning is plain. Only a strict reading minds it.
    pub fn extend(&mut self, kind: &'static str, text: String, line: u32) {
        self.notes.extensions.push(Departure { kind, text, place: self.place(line) });
    }

    /// Stands for a class expression that is left out, in an axiom for [`Self::tell`].
    pub fn class_gap(&mut self) -> ConceptId {
        let name = *self.gap.insert(self.terms.name(GAP));
        self.terms.class(name)
    }

    /// Stands for a data range that is left out, in an axiom for [`Self::tell`].
    pub fn range_gap(&mut self) -> RangeId {
        let name = *self.gap.insert(self.terms.name(GAP));
        self.terms.range(DataRange::Datatype(name))
    }

    /// A datatype with facets. Where one is `None`, as it was left out, there is a gap beside the others.
    pub fn restriction(&mut self, datatype: Name, facets: &[Option<(Facet, Literal)>]) -> DataRange {
        let known: Box<[_]> = facets.iter().flatten().copied().collect();
        let has_gap = known.len() < facets.len();
        let known =
            if known.is_empty() { DataRange::Datatype(datatype) } else { DataRange::Restriction(datatype, known) };
        if has_gap { DataRange::And([self.terms.range(known), self.range_gap()].into()) } else { known }
    }

    /// Adds an axiom of OWL. One with a gap gives way to what it implies whatever fills the gap.
    #[inline]
    pub fn tell(&mut self, axiom: Axiom, line: u32) {
        let Some(gap) = self.gap else { return self.tell_whole(axiom, line) };
        let is_gap = |_: &_, part| part == Part::Class(gap) || part == Part::Datatype(gap);
        match Weakener::new(&mut self.terms, is_gap).axiom(&axiom) {
            rest if rest == std::slice::from_ref(&axiom) => self.tell_whole(axiom, line),
            rest => rest.into_iter().for_each(|axiom| self.push(axiom, line)),
        }
    }

    /// The members of a set count once, however often they are written.
    #[inline]
    fn tell_whole(&mut self, axiom: Axiom, line: u32) {
        match axiom {
            Axiom::DisjointClasses(ref set) if set.len() == 2 => self.push(axiom, line),
            Axiom::DisjointClasses(_)
            | Axiom::DisjointUnion(..)
            | Axiom::DisjointRoles(_)
            | Axiom::DisjointDataRoles(_)
            | Axiom::DifferentIndividuals(_) => self.tell_set(axiom, line),
            _ => self.push(axiom, line),
        }
    }

    fn tell_set(&mut self, mut axiom: Axiom, line: u32) {
        const REPEATED: &str = "repeated member of a set, read once";
        let repair = match &mut axiom {
            Axiom::DisjointClasses(set) if set.len() == 1 => {
                *set = [set[0]; 2].into();
                Some(("lone member of a set of disjoint classes, read as disjoint with itself", Part::Concept(set[0])))
            }
            Axiom::DisjointClasses(set) | Axiom::DisjointUnion(_, set) => {
                remove_repeats(set).map(|class| (REPEATED, Part::Concept(class)))
            }
            Axiom::DisjointRoles(set) => remove_repeats(set).map(|role| (REPEATED, Part::Role(role))),
            Axiom::DisjointDataRoles(set) => remove_repeats(set).map(|role| (REPEATED, Part::DataRole(role))),
            Axiom::DifferentIndividuals(set) => remove_repeats(set).map(|one| (REPEATED, Part::Individual(one))),
            _ => None,
        };
        if let Some((kind, member)) = repair {
            let text = Writer::new(Naming::short(&self.terms, &self.notes.labels)).part(member);
            self.repair(kind, text, line);
        }
        self.push(axiom, line);
    }

    /// The axiom for an inverse-functional data property: a key, which holds of the named individuals.
    pub fn inverse_functional(&mut self, role: DataRole, line: u32) -> Axiom {
        self.extend("inverse-functional data property", format!("<{}>", &self.terms[role.0]), line);
        Axiom::HasKey(ConceptId::TOP, Box::new((Vec::new(), vec![role])))
    }
}

/// Keeps each member once, and gives one that was repeated. A thing that is only told to differ from itself stays so.
fn remove_repeats<T: Copy + Ord>(set: &mut Box<[T]>) -> Option<T> {
    if set.len() <= 2 {
        return None;
    }
    let mut sorted = set.to_vec();
    sorted.sort_unstable();
    let repeated = sorted.windows(2).find(|pair| pair[0] == pair[1])?[0];
    sorted.dedup();
    (sorted.len() > 1).then(|| *set = sorted.into())?;
    Some(repeated)
}
