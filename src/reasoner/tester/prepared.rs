//! All that is worked out once for a consistent ontology, and that every later test starts from.

use parking_lot::Mutex;

use crate::ontology::{Ontology, Signature};
use crate::reasoner::compile::{Program, compile};
use crate::reasoner::control::Control;
use crate::reasoner::datatypes::Datatypes;
use crate::reasoner::error::Error;
use crate::reasoner::saturation::{Saturation, saturate};
use crate::reasoner::settings::{Settings, Shortcuts};
use crate::reasoner::statistics::Recorder;
use crate::reasoner::tableau::{Branch, Memory, Model, Tableau, Theory};

/// The graphs that a test can extend.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum StartGraph {
    /// Enough if neither the TBox nor the question leads to an individual: a model of the question can then stand
    /// beside the kept one.
    Empty,
    /// The kept model. A test does only the new work, but a clash with one of the model's decisions proves nothing.
    Model,
    /// The kept model without its decisions. A test is always conclusive, but must make them anew to find a model.
    Certain,
}

pub struct PreparedOntology {
    pub program: Program,
    pub saturation: Saturation,
    pub settings: Settings,
    /// Whether the model was built without trying a decision. The reasons of its entries then name all that they rest
    /// on.
    pub is_deterministic: bool,
    /// The model of the ABox.
    model: Branch,
    /// Copies that earlier testers have handed back, by their start graph.
    spare: [Mutex<Vec<Branch>>; 3],
}

impl PreparedOntology {
    /// Compiles an ontology that has passed the checks of the profile, saturates it, and builds a model.
    pub fn new(
        ontology: &Ontology,
        signature: &Signature,
        datatypes: Datatypes,
        settings: Settings,
        recorder: &Recorder,
        control: &Control,
    ) -> Result<PreparedOntology, Error> {
        control.begin("compiling", 0);
        let program =
            recorder.time("compile", || compile(ontology, signature, datatypes, settings.shortcuts, control))?;
        let saturation = if settings.shortcuts.contains(Shortcuts::SATURATION) {
            recorder.time("saturate", || saturate(&program, settings.threads, control))?
        } else {
            Saturation::default()
        };
        recorder.count("contexts", saturation.len() as u64);

        control.begin("checking consistency", 0);
        let theory =
            Theory { program: &program, concepts: &program.concepts, saturation: &saturation, settings: &settings };
        let (mut model, mut memory, mut meter) = (Branch::default(), Memory::default(), control.meter());
        let tableau = Tableau::new(theory, &mut model, &mut memory, &mut meter);
        let is_consistent = recorder.time("consistency", || tableau.model_abox());
        recorder.count_search(memory.counts);
        let is_deterministic = memory.counts.branches == 0;
        is_consistent?
            .then(|| PreparedOntology {
                program,
                saturation,
                settings,
                is_deterministic,
                model,
                spare: Default::default(),
            })
            .ok_or(Error::Inconsistent)
    }

    /// The kept model of the ABox.
    pub fn model(&self) -> Model<'_> {
        Model::of(&self.model)
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        let graphs = 1 + self.spare.iter().map(|spare| spare.lock().len()).sum::<usize>();
        self.program.concepts.bytes() + self.saturation.bytes() + graphs * self.model.bytes()
    }

    pub(super) fn has_decisions(&self) -> bool {
        self.model.has_decisions()
    }

    pub(super) fn lend(&self, start: StartGraph) -> Branch {
        let spare = self.spare[start as usize].lock().pop();
        spare.unwrap_or_else(|| match start {
            StartGraph::Empty => Branch::default(),
            StartGraph::Model => self.model.clone(),
            StartGraph::Certain => self.model.clone().without_decisions(),
        })
    }

    /// Keeps a copy for the next tester, unless it has grown much or there are enough.
    pub(super) fn take_back(&self, start: StartGraph, mut branch: Branch) {
        branch.drop_retained();
        let mut spare = self.spare[start as usize].lock();
        if spare.len() < self.settings.threads && branch.capacity() <= 4 * self.model.capacity() {
            spare.push(branch);
        }
    }
}
