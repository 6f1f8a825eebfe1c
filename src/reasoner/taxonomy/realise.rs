//! All types of each named individual, from the one kept model.

use crate::ontology::Lists;
use crate::reasoner::control::{Control, Interrupt};
use crate::reasoner::parallel;
use crate::reasoner::statistics::Recorder;
use crate::reasoner::tableau::Subject;
use crate::reasoner::tester::{Candidate, PreparedOntology, Subsumers, Tester};

/// Fewer candidates are not worth a second thread's copy of the graph.
const LEAST_SHARE: usize = 64;

pub struct Realisation {
    /// For each named individual, the numbers of all its classes.
    pub classes: Lists<u32>,
    /// The individuals of which the kept model alone did not tell that.
    pub doubtful: Vec<u32>,
}

pub fn realise(prepared: &PreparedOntology, recorder: &Recorder, control: &Control) -> Result<Realisation, Interrupt> {
    let (program, threads) = (&prepared.program, prepared.settings.threads);
    let count = program.individual_names.len();
    control.begin("reading types", count);
    let subject = |individual: usize| Subject::Individual(individual as u32);
    let read = |(): &mut (), individual| Ok(Subsumers::in_model(program, prepared.model(), subject(individual)));
    let found = parallel::map(count, threads, control, || (), read)?;

    let candidates = found.iter().enumerate().flat_map(|(individual, found)| {
        found.possible.iter().map(move |&class| Candidate::of_class(subject(individual), program, class))
    });
    let candidates: Vec<Candidate> = candidates.collect();
    let shares: Vec<&[Candidate]> = candidates.chunks(candidates.len().div_ceil(threads).max(LEAST_SHARE)).collect();
    control.begin("testing types", shares.len());
    let settle = |tester: &mut Tester, share: usize| tester.settle(&[], shares[share].to_vec());
    let proved = parallel::map(shares.len(), threads, control, || Tester::new(prepared, recorder, control), settle)?;

    let known = found
        .iter()
        .enumerate()
        .flat_map(|(individual, found)| found.known.iter().map(move |&class| (individual, class)));
    let proved = proved.iter().flatten().filter_map(|candidate| match candidate.subject {
        Subject::Individual(individual) => Some((individual as usize, candidate.tag)),
        Subject::Element => None,
    });
    let doubtful = (0..count as u32).filter(|&individual| !found[individual as usize].possible.is_empty()).collect();
    Ok(Realisation { classes: Lists::grouped(count, known.chain(proved)), doubtful })
}
