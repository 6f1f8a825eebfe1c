//! The rules between contexts, and the order of work.
//!
//! A thread takes a class, and saturates its context together with all the unfinished ones that it reaches. That
//! *batch* is private until it is finished, so threads share nothing that changes.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::closure::{Closure, Label};
use super::context::{Context, Offer, Verdict, successor_core};
use super::links::{self, Link};
use super::store::Saturation;
use crate::reasoner::compile::{Lit, Program, Step};
use crate::reasoner::control::{Control, Interrupt, Meter};
use crate::reasoner::parallel;

/// Saturates the contexts of the classes, and all that they reach.
pub fn saturate(program: &Program, threads: usize, control: &Control) -> Result<Saturation, Interrupt> {
    let saturation = Saturation::new(program.concepts.variables());
    control.begin("saturating", program.classes.len());
    let work = |batch: &mut Batch, place: usize| batch.run(program.classes[place].lit);
    parallel::map(program.classes.len(), threads, control, || Batch::new(program, &saturation, control.meter()), work)?;
    Ok(saturation)
}

type Core = SmallVec<[Lit; 4]>;

#[derive(Default)]
struct Draft {
    core: Core,
    label: Label,
    /// Edges that links gained where a successor's functional role led back here.
    widened: Vec<(Step, Step)>,
    offer: Offer,
    /// The drafts that have read `offer`, and must read it again if it changes.
    readers: Vec<u32>,
    /// The drafts among its successors.
    successors: Vec<u32>,
    /// Sufficient, if all `successors` are.
    seems_sufficient: bool,
    is_new: bool,
    is_queued: bool,
}

struct Batch<'a> {
    program: &'a Program,
    saturation: &'a Saturation,
    meter: Meter,
    closure: Closure<'a>,
    /// Only the first `count` are in use; the rest keep their buffers.
    drafts: Vec<Draft>,
    count: usize,
    numbers: FxHashMap<Core, u32>,
    /// New drafts go first, so that a draft is seldom visited again before all its successors have been.
    queue: VecDeque<u32>,
    links: Vec<Link>,
    core: Vec<Lit>,
    visits: usize,
}

impl<'a> Batch<'a> {
    fn new(program: &'a Program, saturation: &'a Saturation, meter: Meter) -> Batch<'a> {
        let (drafts, numbers, queue, links, core) = Default::default();
        let closure = Closure::new(program);
        Batch { program, saturation, meter, closure, drafts, count: 0, numbers, queue, links, core, visits: 0 }
    }

    fn run(&mut self, concept: Lit) -> Result<(), Interrupt> {
        if self.saturation.of(concept).is_some() {
            return Ok(());
        }
        self.core.clear();
        self.core.extend((concept != Lit::TOP).then_some(concept));
        self.draft();
        while let Some(number) = self.queue.pop_front() {
            self.visits += 1;
            if self.visits.is_multiple_of(256) {
                self.meter.check(self.saturation.bytes() + self.count * 64 * self.closure.label.lits.capacity())?;
            }
            self.visit(number as usize);
        }
        self.publish();
        Ok(())
    }

    /// The number of the draft of `self.core`, which is made and queued if there is none.
    fn draft(&mut self) -> usize {
        if let Some(&number) = self.numbers.get(self.core.as_slice()) {
            return number as usize;
        }
        let number = self.count;
        self.count += 1;
        self.drafts.resize_with(self.drafts.len().max(self.count), Draft::default);
        let draft = &mut self.drafts[number];
        draft.core = Core::from_slice(&self.core);
        draft.label.clear();
        draft.widened.clear();
        draft.readers.clear();
        (draft.is_new, draft.is_queued) = (true, true);
        self.numbers.insert(draft.core.clone(), number as u32);
        self.queue.push_front(number as u32);
        number
    }

    fn revisit(&mut self, number: u32) {
        if !std::mem::replace(&mut self.drafts[number as usize].is_queued, true) {
            self.queue.push_back(number);
        }
    }

    /// Brings one draft up to date with its successors.
    fn visit(&mut self, number: usize) {
        let (program, draft) = (self.program, &mut self.drafts[number]);
        draft.is_queued = false;
        let was_clashed = draft.label.is_clashed;
        self.closure.load(std::mem::take(&mut draft.label));
        if std::mem::take(&mut draft.is_new) {
            self.closure.add_all(&draft.core);
            self.closure.add_all(program.rules.everywhere());
        }
        let mut links = std::mem::take(&mut self.links);
        loop {
            self.closure.close();
            let draft = &mut self.drafts[number];
            let known = draft.widened.len();
            self.closure.label.is_clashed |=
                !links::gather(program.roles(), &self.closure.label, &draft.widened, &mut links);
            if self.closure.label.is_clashed {
                break;
            }
            draft.successors.clear();
            draft.seems_sufficient =
                self.closure.is_settled() && links::fit(program.roles(), &self.closure.label, &links);
            links.iter().for_each(|link| self.follow(number, link));
            if !self.closure.has_work() && self.drafts[number].widened.len() == known {
                break;
            }
        }
        let draft = &mut self.drafts[number];
        draft.label = std::mem::take(&mut self.closure.label);
        let offer = links::offer(program.roles(), &draft.label, &links);
        if offer != draft.offer || draft.label.is_clashed != was_clashed {
            draft.offer = offer;
            std::mem::take(&mut draft.readers).into_iter().for_each(|reader| self.revisit(reader));
        }
        self.links = links;
    }

    /// Finds the context of a link's successor, and takes what follows from it.
    fn follow(&mut self, number: usize, link: &Link) {
        successor_core(self.program, &link.edges, self.closure.label.steps.iter().copied(), &mut self.core);
        if link.edges[0].role.is_data() {
            let values = self.program.concepts.common_values(self.core.iter().copied());
            self.closure.label.is_clashed |= values.count(link.count.into()) < link.count.into();
            return;
        }
        let mut widened = std::mem::take(&mut self.drafts[number].widened);
        let fits = if let Some(context) = self.saturation.find(&self.core) {
            self.closure.label.is_clashed |= context.verdict == Verdict::Clashed;
            accept(self.program, &mut self.closure, link, &context.offer, &mut widened)
                && context.verdict == Verdict::Sufficient
        } else {
            let successor = self.draft();
            self.drafts[number].successors.push(successor as u32);
            let draft = &mut self.drafts[successor];
            if draft.readers.last() != Some(&(number as u32)) {
                draft.readers.push(number as u32);
            }
            self.closure.label.is_clashed |= draft.label.is_clashed;
            accept(self.program, &mut self.closure, link, &draft.offer, &mut widened)
        };
        self.drafts[number].widened = widened;
        self.drafts[number].seems_sufficient &= fits;
    }

    fn publish(&mut self) {
        let drafts = &mut self.drafts[..self.count];
        let mut doubtful: Vec<u32> =
            (0..drafts.len() as u32).filter(|&number| !drafts[number as usize].seems_sufficient).collect();
        if !doubtful.is_empty() {
            let links = drafts
                .iter()
                .zip(0..)
                .flat_map(|(draft, from)| draft.successors.iter().map(move |&to| (to as usize, from)));
            let predecessors = crate::ontology::Lists::grouped(drafts.len(), links);
            while let Some(number) = doubtful.pop() {
                let newly = |&&from: &&u32| std::mem::take(&mut drafts[from as usize].seems_sufficient);
                doubtful.extend(predecessors[number as usize].iter().filter(newly));
            }
        }
        let mut bytes = 0;
        for draft in drafts {
            let verdict = match (draft.label.is_clashed, draft.seems_sufficient) {
                (true, _) => Verdict::Clashed,
                (false, true) => Verdict::Sufficient,
                (false, false) => Verdict::Insufficient,
            };
            self.core.clear();
            if draft.core.len() <= 1 {
                self.core.extend(draft.label.lits.iter().filter(|&&lit| !self.program.signalled_by(lit).is_empty()));
            }
            let context =
                Context { verdict, signals: self.core.as_slice().into(), offer: std::mem::take(&mut draft.offer) };
            bytes += size_of::<Context>() + size_of_val(&*context.signals) + size_of_val(&*context.offer.steps);
            self.saturation.publish(&draft.core, context);
            draft.successors.clear();
            self.numbers.remove(&draft.core);
        }
        self.saturation.account(bytes);
        self.count = 0;
    }
}

/// Takes a successor's offer: its universal restrictions that reach back, and the successors of its own that a
/// functional role makes this very element. False if one of its counts may still be exceeded.
fn accept(
    program: &Program,
    closure: &mut Closure,
    link: &Link,
    offer: &Offer,
    widened: &mut Vec<(Step, Step)>,
) -> bool {
    let roles = program.roles();
    for edge in &link.edges {
        let back = edge.role.inverse();
        offer.steps.iter().filter(|step| roles.implies(back, step.role)).for_each(|step| closure.add(step.filler));
    }
    let mut has_room = true;
    for most in offer.full.iter().filter(|most| link.returns_by(roles, most.role)) {
        let claims = offer.claims.iter().filter(|claim| most.is_functional() && claim.0 == most.role);
        has_room &= claims.clone().next().is_some();
        for &(_, claim) in claims {
            closure.add(claim.filler);
            let edge = Step { role: claim.role.inverse(), filler: Lit::TOP };
            closure.add_all(program.rules.domain(edge.role));
            if link.is_by(roles, edge.role) {
                continue;
            } else if link.count > 1 {
                has_room = false;
            } else if !widened.contains(&(link.edges[0], edge)) {
                widened.push((link.edges[0], edge));
            }
        }
    }
    has_room
}
