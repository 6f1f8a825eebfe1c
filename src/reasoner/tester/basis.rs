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
use crate::reasoner::tableau::{Graph, Memory, Model, Tableau, Theory};

/// The graphs that a test can extend.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ground {
    /// An empty graph. Enough if neither the rules nor the question lead to an individual: a model of the question
    /// can then stand beside the kept one.
    Apart,
    /// The kept model. A test does only the new work, but a clash with one of the model's choices proves nothing.
    Model,
    /// The kept model without its choices. A test always decides, but must make them anew to find a model.
    Facts,
}

pub struct Basis {
    pub program: Program,
    pub saturation: Saturation,
    pub settings: Settings,
    /// Whether the model was built without trying a choice. The reasons of its entries then name all that they rest on.
    pub is_deterministic: bool,
    model: Graph,
    /// Copies that earlier testers have handed back, by ground.
    spare: [Mutex<Vec<Graph>>; 3],
}

impl Basis {
    /// Compiles an ontology that has passed the checks of the profile, saturates it, and builds a model.
    pub fn new(
        ontology: &Ontology,
        signature: &Signature,
        datatypes: Datatypes,
        settings: Settings,
        recorder: &Recorder,
        control: &Control,
    ) -> Result<Basis, Error> {
        control.begin("compiling", 0);
        let program =
            recorder.time("compile", || compile(ontology, signature, datatypes, settings.shortcuts, control))?;
        let saturation = if settings.shortcuts.has(Shortcuts::SATURATION) {
            recorder.time("saturate", || saturate(&program, settings.threads, control))?
        } else {
            Saturation::default()
        };
        recorder.count("contexts", saturation.len() as u64);

        control.begin("checking consistency", 0);
        let theory = Theory { program: &program, saturation: &saturation, shortcuts: settings.shortcuts };
        let (mut model, mut memory, mut meter) = (Graph::default(), Memory::default(), control.meter());
        let tableau = Tableau::new(theory, &program.concepts, &mut model, &mut memory, &mut meter);
        let is_consistent = recorder.time("consistency", || tableau.model_individuals());
        recorder.count_search(memory.counts);
        let is_deterministic = memory.counts.branches == 0;
        is_consistent?
            .then(|| Basis { program, saturation, settings, is_deterministic, model, spare: Default::default() })
            .ok_or(Error::Inconsistent)
    }

    /// The kept model of the individuals.
    pub fn model(&self) -> Model<'_> {
        Model::of(&self.model)
    }

    /// About the memory that it takes.
    pub fn bytes(&self) -> usize {
        let graphs = 1 + self.spare.iter().map(|spare| spare.lock().len()).sum::<usize>();
        self.program.concepts.bytes() + self.saturation.bytes() + graphs * self.model.bytes()
    }

    pub(super) fn has_choices(&self) -> bool {
        self.model.has_choices()
    }

    pub(super) fn theory(&self) -> Theory<'_> {
        Theory { program: &self.program, saturation: &self.saturation, shortcuts: self.settings.shortcuts }
    }

    pub(super) fn lend(&self, ground: Ground) -> Graph {
        let spare = self.spare[ground as usize].lock().pop();
        spare.unwrap_or_else(|| match ground {
            Ground::Apart => Graph::default(),
            Ground::Model => self.model.clone(),
            Ground::Facts => self.model.clone().without_choices(),
        })
    }

    /// Keeps a copy for the next tester, unless it has grown much or there are enough.
    pub(super) fn take_back(&self, ground: Ground, mut graph: Graph) {
        graph.drop_retained();
        let mut spare = self.spare[ground as usize].lock();
        if ground != Ground::Apart
            && spare.len() < self.settings.threads
            && graph.reserved() <= 4 * self.model.reserved()
        {
            spare.push(graph);
        }
    }
}
