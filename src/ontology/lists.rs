//! Many short lists in one buffer.

use std::ops::Index;

use super::checkpoint::grown;

/// Lists numbered from zero. A number past the last one gives an empty list.
#[derive(Clone, Debug)]
pub struct Lists<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Lists { starts: vec![0], items: Vec::new() }
    }
}

impl<T: Copy> Lists<T> {
    /// `count` lists, where each pair puts its item into the list that it numbers. Order is kept.
    pub fn grouped(count: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Lists<T> {
        let mut starts = vec![0u32; count + 2];
        pairs.clone().enumerate().for_each(|(before, (list, _))| {
            starts[list + 2] += 1;
            grown(before * size_of::<T>(), (before + 1) * size_of::<T>());
        });
        for list in 2..starts.len() {
            starts[list] += starts[list - 1];
        }
        let mut items = pairs.clone().next().map_or(Vec::new(), |(_, any)| vec![any; starts[count + 1] as usize]);
        pairs.for_each(|(list, item)| {
            items[starts[list + 1] as usize] = item;
            starts[list + 1] += 1;
        });
        starts.pop();
        Lists { starts, items }
    }

    /// Adds a list after the last one.
    pub fn push(&mut self, list: impl IntoIterator<Item = T>) {
        let before = self.bytes();
        self.items.extend(list);
        self.starts.push(self.items.len() as u32);
        grown(before, self.bytes());
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&*self.starts) + size_of_val(&*self.items)
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Every item, with the number of its list.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, T)> + Clone {
        (0..self.len()).flat_map(|list| self[list].iter().map(move |&item| (list, item)))
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: usize) -> &[T] {
        match self.starts.get(list..list + 2) {
            Some(&[start, end]) => &self.items[start as usize..end as usize],
            _ => &[],
        }
    }
}
