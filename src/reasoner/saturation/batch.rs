//! The order of work among contexts, and their final status.
//!
//! A thread takes a class, and saturates its context together with all the unfinished ones that it reaches. That
//! *batch* is private until it is finished, so threads share nothing that changes.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::closure::{Closure, Label};
use super::context::{Backward, Context, Status, successor_core};
use super::links::{AddedRole, Census, Link, at_least_rule, at_most_rule, inverse_all_rule, inverse_at_most_rule};
use super::store::Saturation;
use crate::ontology::Lists;
use crate::reasoner::compile::{Lit, Program, Universal};
use crate::reasoner::control::{Control, Interrupt, Meter};
use crate::reasoner::{invariant, parallel};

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

/// An unfinished successor, as it was when it was last read.
#[derive(Clone, Copy)]
struct Reading {
    context: usize,
    version: u32,
}

/// What a link was last found to lead to.
#[derive(Clone, Copy, Default)]
struct Target {
    unfinished: Option<Reading>,
    /// Whether the successor leaves the context sufficient, if it turns out so itself.
    fits: bool,
}

/// The sizes of all that a context's links are made from. While they stay, so do the links.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Sizes {
    at_least: usize,
    at_most: usize,
    loops: usize,
    added_roles: usize,
}

/// A context of the present batch.
#[derive(Default)]
struct Unfinished {
    core: Core,
    label: Label,
    added_roles: Vec<AddedRole>,
    links: Vec<Link>,
    targets: Vec<Target>,
    sizes: Sizes,
    /// Whether the links keep to the counts and disjoint roles.
    links_fit: bool,
    /// How many universal restrictions reached some link when the targets were found. While that stays, so do their
    /// cores.
    outgoing: usize,
    backward: Backward,
    version: u32,
    /// The contexts that have read `backward`, and must read it again if it changes.
    readers: Vec<u32>,
    /// Sufficient, if all its unfinished targets are.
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
    contexts: Vec<Unfinished>,
    count: usize,
    numbers: FxHashMap<Core, u32>,
    /// New contexts go first, so that a context is seldom visited again before all its successors have been.
    queue: VecDeque<u32>,
    links: Vec<Link>,
    core: Vec<Lit>,
    /// The current label's universal restrictions that reach some link, and the roles of the links while those are
    /// sought.
    outgoing: Vec<Universal>,
    is_linked: Vec<bool>,
    visits: usize,
    /// The number of concepts in all labels.
    size: usize,
}

impl<'a> Batch<'a> {
    fn new(program: &'a Program, saturation: &'a Saturation, meter: Meter) -> Batch<'a> {
        let (contexts, numbers, queue, links, core, outgoing, count, visits, size) = Default::default();
        let (closure, is_linked) = (Closure::new(program), vec![false; program.roles().size()]);
        Batch {
            program,
            saturation,
            meter,
            closure,
            contexts,
            count,
            numbers,
            queue,
            links,
            core,
            outgoing,
            is_linked,
            visits,
            size,
        }
    }

    fn run(&mut self, concept: Lit) -> Result<(), Interrupt> {
        if self.saturation.of(concept).is_some() {
            return Ok(());
        }
        self.core.clear();
        self.core.extend((concept != Lit::TOP).then_some(concept));
        self.context_of_core();
        while let Some(number) = self.queue.pop_front() {
            self.visits += 1;
            if self.visits.is_multiple_of(256) {
                self.meter.check(self.saturation.bytes() + self.count * size_of::<Unfinished>() + 32 * self.size)?;
            }
            self.visit(number as usize);
        }
        self.spread_insufficiency();
        self.publish();
        Ok(())
    }

    /// The number of the unfinished context of `self.core`, which is made and queued if there is none.
    fn context_of_core(&mut self) -> usize {
        if let Some(&number) = self.numbers.get(self.core.as_slice()) {
            return number as usize;
        }
        let number = self.count;
        self.count += 1;
        self.contexts.resize_with(self.contexts.len().max(self.count), Unfinished::default);
        let context = &mut self.contexts[number];
        context.core = Core::from_slice(&self.core);
        context.label.clear();
        context.added_roles.clear();
        context.links.clear();
        context.targets.clear();
        context.readers.clear();
        (context.sizes, context.links_fit) = (Sizes::default(), true);
        (context.is_new, context.is_queued) = (true, true);
        self.numbers.insert(context.core.clone(), number as u32);
        self.queue.push_front(number as u32);
        number
    }

    fn revisit(&mut self, number: u32) {
        if !std::mem::replace(&mut self.contexts[number as usize].is_queued, true) {
            self.queue.push_back(number);
        }
    }

    /// Brings one context up to date with its successors.
    fn visit(&mut self, number: usize) {
        let context = &mut self.contexts[number];
        context.is_queued = false;
        let (was_unsatisfiable, size, sizes) =
            (context.label.is_unsatisfiable, context.label.lits.len(), context.sizes);
        self.closure.load(std::mem::take(&mut context.label));
        if std::mem::take(&mut context.is_new) {
            // The initial rules: `M ⊑ C` for each `C` in `M`, and for each `⊤ ⊑ C`.
            self.closure.add_all(&context.core);
            self.closure.add_all(self.program.rules.everywhere());
        }
        loop {
            self.closure.close();
            let added = self.contexts[number].added_roles.len();
            self.follow_links(number);
            let has_work = self.closure.has_work() || self.contexts[number].added_roles.len() > added;
            if self.closure.label.is_unsatisfiable || !has_work {
                break;
            }
        }
        let (context, is_settled) = (&mut self.contexts[number], self.closure.is_settled());
        context.label = std::mem::take(&mut self.closure.label);
        self.size += context.label.lits.len() - size;
        let mut has_news = context.label.is_unsatisfiable != was_unsatisfiable;
        let backward = &mut context.backward;
        if backward.universals.len() != context.label.universals.len() {
            (backward.universals, has_news) = (context.label.universals.as_slice().into(), true);
        }
        if context.sizes != sizes {
            let Census { fits, exhausted, functional } =
                Census::of(self.program.roles(), &context.label, &context.links);
            context.links_fit = fits;
            if *backward.exhausted != *exhausted || *backward.functional != *functional {
                (backward.exhausted, backward.functional, has_news) = ((*exhausted).into(), (*functional).into(), true);
            }
        }
        context.seems_sufficient = is_settled && context.links_fit && context.targets.iter().all(|target| target.fits);
        if has_news {
            context.version += 1;
            std::mem::take(&mut context.readers).into_iter().for_each(|reader| self.revisit(reader));
        }
    }

    /// Follows the links that are new, or whose successors have changed.
    fn follow_links(&mut self, number: usize) {
        let (label, context) = (&mut self.closure.label, &mut self.contexts[number]);
        let (at_least, at_most, loops) = (label.at_least.len(), label.at_most.len(), label.loops.len());
        let sizes = Sizes { at_least, at_most, loops, added_roles: context.added_roles.len() };
        let has_new_links = std::mem::replace(&mut context.sizes, sizes) != sizes;
        let (mut links, mut old) = (std::mem::take(&mut context.links), std::mem::take(&mut self.links));
        if has_new_links {
            std::mem::swap(&mut links, &mut old);
            at_least_rule(label, &context.added_roles, &mut links);
            at_most_rule(self.program.roles(), label, &mut links);
        }
        if label.is_unsatisfiable {
            links.clear();
        }
        context.targets.resize(links.len(), Target::default());
        self.find_outgoing(&links);
        let has_new_cores =
            std::mem::replace(&mut self.contexts[number].outgoing, self.outgoing.len()) != self.outgoing.len();
        for (place, link) in links.iter().enumerate() {
            self.contexts[number].targets[place] = match self.contexts[number].targets[place].unfinished {
                _ if has_new_cores || has_new_links && old.get(place) != Some(link) => self.follow(number, link),
                Some(read) if self.contexts[read.context].version != read.version => {
                    self.read(number, link, read.context)
                }
                _ => continue,
            };
        }
        (self.contexts[number].links, self.links) = (links, old);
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
        if !self.closure.label.universals.is_empty() {
            mark(&mut self.is_linked, true);
            self.outgoing.extend(self.closure.label.universals.iter().filter(|all| self.is_linked[all.role.index()]));
            mark(&mut self.is_linked, false);
        }
    }

    /// Finds the context of a link's successor, and takes what follows from it.
    fn follow(&mut self, number: usize, link: &Link) -> Target {
        successor_core(self.program, &link.edges, self.outgoing.iter().copied(), &mut self.core);
        if link.edges[0].role.is_data() {
            self.data_rule(link);
            return Target { unfinished: None, fits: true };
        }
        if let Some(Context { status, backward, .. }) = self.saturation.find(&self.core) {
            let added = &mut self.contexts[number].added_roles;
            let is_unsatisfiable = *status == Status::Unsatisfiable;
            let has_room = predecessor_rules(self.program, &mut self.closure, link, backward, is_unsatisfiable, added);
            return Target { unfinished: None, fits: has_room && *status == Status::Sufficient };
        }
        // Cores are sets, so there can be exponentially many. Past a bound the rest is left to the tableau.
        let is_spent = self.count + self.saturation.len() > CONTEXTS_PER_CONCEPT * self.program.concepts.variables();
        if is_spent && self.core.len() > 1 && !self.numbers.contains_key(self.core.as_slice()) {
            return Target { unfinished: None, fits: false };
        }
        let successor = self.context_of_core();
        self.read(number, link, successor)
    }

    /// The data rule: `M ⊑ ≥ n u.D ⟹ M ⊑ ⊥` if `D`, the ranges in `self.core` together, has fewer than `n` values.
    fn data_rule(&mut self, link: &Link) {
        let values = self.program.concepts.common_values(self.core.iter().copied());
        self.closure.label.is_unsatisfiable |= values.count(link.count.into()) < link.count.into();
    }

    /// Takes what follows from a successor that is unfinished.
    fn read(&mut self, number: usize, link: &Link, successor: usize) -> Target {
        let mut added = std::mem::take(&mut self.contexts[number].added_roles);
        let Unfinished { readers, label, backward, version, .. } = &mut self.contexts[successor];
        if readers.last() != Some(&(number as u32)) {
            readers.push(number as u32);
        }
        let fits =
            predecessor_rules(self.program, &mut self.closure, link, backward, label.is_unsatisfiable, &mut added);
        let target = Target { unfinished: Some(Reading { context: successor, version: *version }), fits };
        self.contexts[number].added_roles = added;
        target
    }

    /// A context is sufficient only if all that it reaches are.
    fn spread_insufficiency(&mut self) {
        let contexts = &mut self.contexts[..self.count];
        let mut open: Vec<u32> =
            (0..contexts.len() as u32).filter(|&number| !contexts[number as usize].seems_sufficient).collect();
        if open.is_empty() {
            return;
        }
        let links = contexts.iter().zip(0..).flat_map(|(context, from)| {
            context.targets.iter().filter_map(move |target| Some((target.unfinished?.context, from)))
        });
        let predecessors = Lists::grouped(contexts.len(), links);
        while let Some(number) = open.pop() {
            let is_news = |&&from: &&u32| std::mem::take(&mut contexts[from as usize].seems_sufficient);
            open.extend(predecessors[number as usize].iter().filter(is_news));
        }
    }

    fn publish(&mut self) {
        let batch = &self.contexts[..self.count];
        let mut readings = batch.iter().flat_map(|context| &context.targets).filter_map(|target| target.unfinished);
        invariant!(readings.all(|read| batch[read.context].version == read.version), "a successor's news is unread");
        let mut bytes = 0;
        for Unfinished { core, label, seems_sufficient, backward, .. } in &mut self.contexts[..self.count] {
            let status = match (label.is_unsatisfiable, seems_sufficient) {
                (true, _) => Status::Unsatisfiable,
                (false, true) => Status::Sufficient,
                (false, false) => Status::Insufficient,
            };
            self.core.clear();
            if core.len() <= 1 {
                self.core.extend(label.lits.iter().filter(|&&lit| !self.program.signalled_by(lit).is_empty()));
            }
            let context = Context { status, signals: self.core.as_slice().into(), backward: std::mem::take(backward) };
            bytes += size_of::<Context>() + size_of_val(&*context.signals) + size_of_val(&*context.backward.universals);
            self.saturation.publish(core, context);
            self.numbers.remove(core);
        }
        self.saturation.account(bytes);
        (self.count, self.size) = (0, 0);
    }
}

/// The rules that read a successor, the first being the ∃⊥ rule: `M ⊑ ∃r.N, N ⊑ ⊥ ⟹ M ⊑ ⊥`. False if the successor may
/// have no room for its predecessor.
#[inline]
fn predecessor_rules(
    program: &Program,
    closure: &mut Closure,
    link: &Link,
    successor: &Backward,
    is_unsatisfiable: bool,
    added: &mut Vec<AddedRole>,
) -> bool {
    closure.label.is_unsatisfiable |= is_unsatisfiable;
    inverse_all_rule(program.roles(), closure, link, successor);
    inverse_at_most_rule(program, closure, link, successor, added)
}
