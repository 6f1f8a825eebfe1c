//! All subsumers of each class.

use std::sync::OnceLock;

use super::order::{Above, hierarchy};
use crate::ontology::{Hierarchy, Name};
use crate::reasoner::control::{Control, Interrupt};
use crate::reasoner::parallel;
use crate::reasoner::saturation::Status;
use crate::reasoner::statistics::Recorder;
use crate::reasoner::tableau::Subject;
use crate::reasoner::tester::{Candidate, PreparedOntology, Tester};

/// The hierarchy of all classes.
pub fn classify(
    prepared: &PreparedOntology,
    recorder: &Recorder,
    control: &Control,
) -> Result<Hierarchy<Name>, Interrupt> {
    let above = recorder.time("classify", || all_subsumers(prepared, recorder, control))?;
    let names: Vec<Name> = prepared.program.classes.iter().map(|class| class.name).collect();
    recorder.time("order", || hierarchy(&names, &above, prepared.settings.threads, control))
}

/// The classes that need the tableau go from the general to the specific, so that each inherits what was proved above.
fn all_subsumers(prepared: &PreparedOntology, recorder: &Recorder, control: &Control) -> Result<Vec<Above>, Interrupt> {
    let classes = &prepared.program.classes;
    let results: Vec<OnceLock<Above>> = classes.iter().map(|_| OnceLock::new()).collect();
    let context = |class: u32| prepared.saturation.of(classes[class as usize].lit);
    let is_easy = |class: &u32| {
        context(*class)
            .is_some_and(|context| context.status != Status::Insufficient && !prepared.program.has_candidates)
    };
    let (mut order, mut hard): (Vec<u32>, Vec<u32>) = (0..classes.len() as u32).partition(is_easy);
    hard.sort_by_cached_key(|&class| context(class).map_or(0, |context| context.signals.len()));
    order.append(&mut hard);

    control.begin("classifying", order.len());
    let job = |tester: &mut Tester, place: usize| {
        let above = subsumers(tester, order[place], &results)?;
        results[order[place] as usize].get_or_init(|| above);
        Ok(())
    };
    parallel::map(order.len(), prepared.settings.threads, control, || Tester::new(prepared, recorder, control), job)?;
    Ok(results.into_iter().map(|above| above.into_inner().flatten()).collect())
}

fn subsumers(tester: &mut Tester, class: u32, results: &[OnceLock<Above>]) -> Result<Above, Interrupt> {
    let program = &tester.prepared.program;
    let lit = program.classes[class as usize].lit;
    let Some(mut found) = tester.subsumers(lit)? else { return Ok(None) };
    if !found.possible.is_empty() {
        let finished = |class: &u32| results[*class as usize].get()?.as_deref();
        let inherited =
            |class: &&u32| found.known.iter().filter_map(finished).any(|above| above.binary_search(class).is_ok());
        let inherited: Vec<u32> = found.possible.iter().filter(inherited).copied().collect();
        found = found.with(inherited);
        // A subsumer brings all of its own.
        let is_left =
            |class: &u32| found.known.binary_search(class).is_ok() || found.possible.binary_search(class).is_ok();
        let viable =
            found.possible.iter().filter(|class| finished(class).is_none_or(|above| above.iter().all(is_left)));
        let candidates = viable.map(|&class| Candidate::of_class(Subject::Element, program, class)).collect();
        let proved = tester.settle(&[Subject::Element.is_in(lit)], candidates)?;
        found = found.with(proved.into_iter().map(|candidate| candidate.tag));
    }
    Ok(Some(found.known.into()))
}
