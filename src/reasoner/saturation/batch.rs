//! The rules between contexts, and the order of work.
//!
//! A thread takes a class, and saturates its context together with all the unfinished ones that it reaches. That
//! *batch* is private until it is finished, so threads share nothing that changes.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::closure::{Closure, Label};
use super::context::{Context, Offer, Verdict, successor_core};
use super::links::{self, Link, accept};
use super::store::Saturation;
use crate::ontology::Lists;
use crate::reasoner::compile::{Lit, Program, Step};
use crate::reasoner::control::{Control, Interrupt, Meter};
use crate::reasoner::parallel;

/// Real ontologies have fewer contexts than concepts.
const CONTEXTS_PER_CONCEPT: usize = 4;

/// Saturates the contexts of the classes, and all that they reach.
pub fn saturate(program: &Program, threads: usize, control: &Control) -> Result<Saturation, Interrupt> {
    let saturation = Saturation::new(program.concepts.variables());
    control.begin("saturating", program.classes.len());
    let work = |batch: &mut Batch, place: usize| batch.run(program.classes[place].lit);
    parallel::map(program.classes.len(), threads, control, || Batch::new(program, &saturation, control.meter()), work)?;
    Ok(saturation)
}

type Core = SmallVec<[Lit; 4]>;

/// What a link was last found to lead to.
#[derive(Clone, Copy)]
struct Target {
    /// The successor's draft and the version of its offer that was read, unless it is finished.
    draft: Option<(u32, u32)>,
    /// Whether the successor leaves the context sufficient, if the draft turns out so itself.
    fits: bool,
}

#[derive(Default)]
struct Draft {
    core: Core,
    label: Label,
    /// Edges that links gained where a successor's functional role led back here.
    widened: Vec<(Step, Step)>,
    links: Vec<Link>,
    targets: Vec<Target>,
    /// The sizes of all that the links are made from, when they were last gathered.
    shape: [usize; 4],
    /// Whether the links keep to the counts and disjoint roles.
    links_fit: bool,
    /// How many steps reached some link when the targets were found. While that stays, so do their cores.
    outgoing: usize,
    offer: Offer,
    version: u32,
    /// The drafts that have read `offer`, and must read it again if it changes.
    readers: Vec<u32>,
    /// Sufficient, if all the drafts among its targets are.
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
    /// The current label's steps that reach some link, and the roles of those links while they are being sought.
    outgoing: Vec<Step>,
    is_linked: Vec<bool>,
    visits: usize,
    /// The number of concepts in the drafts' labels.
    size: usize,
}

impl<'a> Batch<'a> {
    fn new(program: &'a Program, saturation: &'a Saturation, meter: Meter) -> Batch<'a> {
        let (drafts, numbers, queue, links, core, outgoing) = Default::default();
        let (closure, is_linked) = (Closure::new(program), vec![false; program.roles().size()]);
        Batch {
            program,
            saturation,
            meter,
            closure,
            drafts,
            count: 0,
            numbers,
            queue,
            links,
            core,
            outgoing,
            is_linked,
            visits: 0,
            size: 0,
        }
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
                self.meter.check(self.saturation.bytes() + self.count * size_of::<Draft>() + 32 * self.size)?;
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
        draft.links.clear();
        draft.targets.clear();
        (draft.shape, draft.links_fit) = ([0; 4], true);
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
        let (roles, draft) = (self.program.roles(), &mut self.drafts[number]);
        draft.is_queued = false;
        let (was_clashed, size, shape) = (draft.label.is_clashed, draft.label.lits.len(), draft.shape);
        self.closure.load(std::mem::take(&mut draft.label));
        if std::mem::take(&mut draft.is_new) {
            self.closure.add_all(&draft.core);
            self.closure.add_all(self.program.rules.everywhere());
        }
        loop {
            self.closure.close();
            let widened = self.drafts[number].widened.len();
            self.follow_links(number);
            if self.closure.label.is_clashed || !self.closure.has_work() && self.drafts[number].widened.len() == widened
            {
                break;
            }
        }
        let draft = &mut self.drafts[number];
        let is_settled = self.closure.is_settled();
        draft.label = std::mem::take(&mut self.closure.label);
        self.size += draft.label.lits.len() - size;
        let mut has_news = draft.label.is_clashed != was_clashed;
        if draft.offer.steps.len() != draft.label.steps.len() {
            (draft.offer.steps, has_news) = (draft.label.steps.as_slice().into(), true);
        }
        if draft.shape != shape {
            let count = links::count(roles, &draft.label, &draft.links);
            draft.links_fit = count.fits;
            if *draft.offer.full != *count.full || *draft.offer.claims != *count.claims {
                (draft.offer.full, draft.offer.claims, has_news) = ((*count.full).into(), (*count.claims).into(), true);
            }
        }
        draft.seems_sufficient = is_settled && draft.links_fit && draft.targets.iter().all(|target| target.fits);
        if has_news {
            draft.version += 1;
            std::mem::take(&mut draft.readers).into_iter().for_each(|reader| self.revisit(reader));
        }
    }

    /// Follows the links that are new, or whose successors have changed.
    fn follow_links(&mut self, number: usize) {
        let (label, draft) = (&mut self.closure.label, &mut self.drafts[number]);
        let shape = [label.at_least.len(), label.at_most.len(), label.loops.len(), draft.widened.len()];
        let is_reshaped = std::mem::replace(&mut draft.shape, shape) != shape;
        let (mut links, mut old) = (std::mem::take(&mut draft.links), std::mem::take(&mut self.links));
        if is_reshaped {
            std::mem::swap(&mut links, &mut old);
            label.is_clashed |= !links::gather(self.program.roles(), label, &draft.widened, &mut links);
        }
        if label.is_clashed {
            links.clear();
        }
        draft.targets.resize(links.len(), Target { draft: None, fits: false });
        self.find_outgoing(&links);
        let has_new_cores =
            std::mem::replace(&mut self.drafts[number].outgoing, self.outgoing.len()) != self.outgoing.len();
        for (place, link) in links.iter().enumerate() {
            self.drafts[number].targets[place] = match self.drafts[number].targets[place].draft {
                _ if has_new_cores || is_reshaped && old.get(place) != Some(link) => self.follow(number, link),
                Some((successor, version)) if self.drafts[successor as usize].version != version => {
                    self.read(number, link, successor as usize)
                }
                _ => continue,
            };
        }
        (self.drafts[number].links, self.links) = (links, old);
    }

    fn find_outgoing(&mut self, links: &[Link]) {
        let roles = self.program.roles();
        let mark = |is_linked: &mut [bool], value: bool| {
            for edge in links.iter().flat_map(|link| &link.edges) {
                if std::mem::replace(&mut is_linked[edge.role.index()], value) != value {
                    roles.supers(edge.role).iter().for_each(|sup| is_linked[sup.index()] = value);
                }
            }
        };
        self.outgoing.clear();
        if !self.closure.label.steps.is_empty() {
            mark(&mut self.is_linked, true);
            self.outgoing.extend(self.closure.label.steps.iter().filter(|step| self.is_linked[step.role.index()]));
            mark(&mut self.is_linked, false);
        }
    }

    /// Finds the context of a link's successor, and takes what follows from it.
    fn follow(&mut self, number: usize, link: &Link) -> Target {
        successor_core(self.program, &link.edges, self.outgoing.iter().copied(), &mut self.core);
        if link.edges[0].role.is_data() {
            let values = self.program.concepts.common_values(self.core.iter().copied());
            self.closure.label.is_clashed |= values.count(link.count.into()) < link.count.into();
            return Target { draft: None, fits: true };
        }
        if let Some(context) = self.saturation.find(&self.core) {
            self.closure.label.is_clashed |= context.verdict == Verdict::Clashed;
            let has_room =
                accept(self.program, &mut self.closure, link, &context.offer, &mut self.drafts[number].widened);
            return Target { draft: None, fits: has_room && context.verdict == Verdict::Sufficient };
        }
        // Cores are sets, so there can be exponentially many. Past a bound the rest is left to the tableau.
        let is_spent = self.count + self.saturation.len() > CONTEXTS_PER_CONCEPT * self.program.concepts.variables();
        if is_spent && self.core.len() > 1 && !self.numbers.contains_key(self.core.as_slice()) {
            return Target { draft: None, fits: false };
        }
        let successor = self.draft();
        self.read(number, link, successor)
    }

    /// Takes the offer of a successor that is still a draft.
    fn read(&mut self, number: usize, link: &Link, successor: usize) -> Target {
        let mut widened = std::mem::take(&mut self.drafts[number].widened);
        let draft = &mut self.drafts[successor];
        if draft.readers.last() != Some(&(number as u32)) {
            draft.readers.push(number as u32);
        }
        self.closure.label.is_clashed |= draft.label.is_clashed;
        let fits = accept(self.program, &mut self.closure, link, &draft.offer, &mut widened);
        let target = Target { draft: Some((successor as u32, draft.version)), fits };
        self.drafts[number].widened = widened;
        target
    }

    fn publish(&mut self) {
        let drafts = &mut self.drafts[..self.count];
        let mut doubtful: Vec<u32> =
            (0..drafts.len() as u32).filter(|&number| !drafts[number as usize].seems_sufficient).collect();
        if !doubtful.is_empty() {
            let links = drafts.iter().zip(0..).flat_map(|(draft, from)| {
                draft.targets.iter().filter_map(move |target| Some((target.draft?.0 as usize, from)))
            });
            let predecessors = Lists::grouped(drafts.len(), links);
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
            self.numbers.remove(&draft.core);
        }
        self.saturation.account(bytes);
        (self.count, self.size) = (0, 0);
    }
}
