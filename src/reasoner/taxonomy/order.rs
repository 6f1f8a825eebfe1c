//! From each class's subsumers to groups and direct links.

use smallvec::SmallVec;

use crate::ontology::{Group, Hierarchy, Lists, Name, checkpoint};
use crate::reasoner::control::{Control, Interrupt};
use crate::reasoner::parallel;

/// The sorted numbers of the classes that subsume one, itself included. `None` if it is unsatisfiable.
pub type Above = Option<Box<[u32]>>;

/// Takes the name and the subsumers of every class, `owl:Thing` first.
///
/// A subsumer with as many subsumers as the class is equivalent to it, and of the others the one with most is direct.
pub fn hierarchy(
    names: &[Name],
    above: &[Above],
    threads: usize,
    control: &Control,
) -> Result<Hierarchy<Name>, Interrupt> {
    let sizes: Vec<u32> = above.iter().map(|above| above.as_ref().map_or(0, |above| above.len() as u32)).collect();
    let above = |class: u32| above[class as usize].as_deref().unwrap_or_default();
    let size = |class: u32| sizes[class as usize];

    // For each class: the first that is equivalent to it, and one class of each direct parent.
    let place = |(covered_for, strict): &mut (Vec<u32>, Vec<u32>), class: usize| {
        let (class, mut parents) = (class as u32, SmallVec::<[u32; 4]>::new());
        let first = above(class).iter().copied().find(|&other| size(other) == size(class));
        if first == Some(class) {
            strict.clear();
            strict.extend(above(class).iter().filter(|&&other| size(other) < size(class)));
            while let Some(&nearest) = strict.iter().max_by_key(|&&other| size(other)) {
                if strict.len() > 1024 {
                    checkpoint(0);
                }
                parents.push(nearest);
                above(nearest).iter().for_each(|&other| covered_for[other as usize] = class);
                strict.retain(|&other| covered_for[other as usize] != class);
            }
        }
        Ok((first, parents))
    };
    let places = parallel::map(names.len(), threads, control, || (vec![u32::MAX; names.len()], Vec::new()), place)?;

    let (mut groups, mut count) = (Vec::<Group>::with_capacity(names.len()), 2);
    for (class, (first, _)) in places.iter().enumerate() {
        groups.push(match *first {
            None => Group::BOTTOM,
            Some(0) => Group::TOP,
            Some(first) if first as usize == class => {
                count += 1;
                Group(count - 1)
            }
            Some(first) => groups[first as usize],
        });
    }
    let members = groups.iter().zip(names).map(|(group, &name)| (group.index(), name));
    let members = Lists::grouped(count as usize, [(Group::BOTTOM.index(), Name::NOTHING)].into_iter().chain(members));
    let links = places
        .iter()
        .zip(&groups)
        .flat_map(|((_, parents), group)| parents.iter().map(|&parent| (group.index(), groups[parent as usize])));
    Ok(Hierarchy::new(members, &Lists::grouped(count as usize, links)))
}
