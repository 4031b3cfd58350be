//! The drops whose saves have not settled, and the order in which those that fail are undone.

struct Entry<S, T> {
    save: T,
    scopes: Vec<S>,
    has_failed: bool,
}

/// Saves of type `T`, oldest first, each of which changes some scopes of type `S`.
pub struct Ledger<S, T>(Vec<Entry<S, T>>);

impl<S, T> Default for Ledger<S, T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<S: Clone + PartialEq, T> Ledger<S, T> {
    pub fn open(&mut self, save: T, scopes: Vec<S>) {
        self.0.push(Entry { save, scopes, has_failed: false });
    }

    pub fn fail(&mut self, is_it: &dyn Fn(&T) -> bool) {
        self.0.iter_mut().filter(|entry| is_it(&entry.save)).for_each(|entry| entry.has_failed = true);
    }

    /// Closes saves that are not to be undone, and returns them. If one `is_whole`, it has saved all that its scopes hold, so
    /// it also closes the earlier saves that changed nothing else.
    pub fn close(&mut self, is_it: &dyn Fn(&T) -> bool, is_whole: bool) -> Vec<T> {
        let mut saved = Vec::new();
        self.take_latest_first(&mut |entry| {
            let is_moot = is_whole
                && !entry.scopes.is_empty()
                && entry.scopes.iter().all(|scope| saved.contains(scope));
            let is_closed = is_it(&entry.save) || is_moot;
            if is_closed {
                saved.append(&mut entry.scopes);
            }
            is_closed
        })
    }

    /// Takes the failed saves that can be undone now, in the order in which they must be. A change can be taken back only
    /// after the later ones in its scopes, so it waits for those.
    pub fn take_due(&mut self) -> Vec<T> {
        let mut held = Vec::new();
        self.take_latest_first(&mut |entry| {
            let is_due = entry.has_failed && !entry.scopes.iter().any(|scope| held.contains(scope));
            if !is_due {
                held.extend_from_slice(&entry.scopes);
            }
            is_due
        })
    }

    fn take_latest_first(&mut self, is_taken: &mut dyn FnMut(&mut Entry<S, T>) -> bool) -> Vec<T> {
        let mut taken = Vec::new();
        for nth in (0..self.0.len()).rev() {
            if is_taken(&mut self.0[nth]) {
                taken.push(self.0.remove(nth).save);
            }
        }
        taken
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::core::seeds::for_each_seed;
    use fastrand::Rng;

    /// A page of three scopes. Each holds the numbers of the drops that it shows, in the order in which they were made.
    struct World {
        shown: [Vec<usize>; 3],
        scopes: Vec<Vec<usize>>,
        /// For each drop, `None` while it is pending and then whether it was saved.
        fates: Vec<Option<bool>>,
        ledger: Ledger<usize, usize>,
    }

    /// Makes drops and settles their saves in any order, until all have settled. `check` sees each undo.
    fn play(rng: &mut Rng, is_whole: bool, check: &dyn Fn(&World, usize)) -> World {
        let mut world =
            World { shown: Default::default(), scopes: vec![], fates: vec![], ledger: Ledger::default() };
        while world.fates.len() < 8 || world.fates.contains(&None) {
            let pending: Vec<usize> =
                (0..world.fates.len()).filter(|drop| world.fates[*drop].is_none()).collect();
            match rng.choice(pending).filter(|_| world.fates.len() == 8 || rng.bool()) {
                Some(drop) => {
                    let is_saved = rng.u8(..3) == 0;
                    world.fates[drop] = Some(is_saved);
                    if is_saved {
                        world.ledger.close(&|save| *save == drop, is_whole);
                    } else {
                        world.ledger.fail(&|save| *save == drop);
                    }
                }
                None => {
                    let (drop, count) = (world.fates.len(), if is_whole { 1 } else { rng.usize(1..3) });
                    let scopes = rng.choose_multiple(0..3, count);
                    scopes.iter().for_each(|scope| world.shown[*scope].push(drop));
                    world.ledger.open(drop, scopes.clone());
                    world.scopes.push(scopes);
                    world.fates.push(None);
                }
            }
            for drop in world.ledger.take_due() {
                check(&world, drop);
                world.shown.iter_mut().for_each(|shown| shown.retain(|other| *other != drop));
            }
        }
        assert!(world.ledger.0.is_empty());
        world
    }

    fn later_drops(world: &World, drop: usize) -> impl Iterator<Item = usize> {
        world.scopes[drop]
            .iter()
            .flat_map(|scope| &world.shown[*scope])
            .copied()
            .filter(move |later| *later > drop)
    }

    #[test]
    fn each_failed_drop_is_undone_once_and_only_after_the_later_ones() {
        for_each_seed(|rng| {
            let world = play(rng, false, &|world, drop| {
                assert!(
                    world.fates[drop] == Some(false) && world.shown[world.scopes[drop][0]].contains(&drop)
                );
                assert!(later_drops(world, drop).all(|later| world.fates[later] == Some(true)));
            });
            for (drop, scopes) in world.scopes.iter().enumerate() {
                assert_eq!(Some(world.shown[scopes[0]].contains(&drop)), world.fates[drop]);
            }
        });
    }

    #[test]
    fn a_scope_that_is_saved_whole_ends_as_its_latest_save_left_it() {
        for_each_seed(|rng| {
            let world = play(rng, true, &|world, drop| assert_eq!(later_drops(world, drop).count(), 0));
            for (scope, shown) in world.shown.iter().enumerate() {
                let latest =
                    (0..8).rfind(|drop| world.scopes[*drop] == [scope] && world.fates[*drop] == Some(true));
                assert_eq!(shown.last().copied(), latest);
            }
        });
    }

    #[test]
    fn a_save_of_another_scope_holds_up_no_undo() {
        let mut ledger = Ledger::default();
        (0..2).for_each(|drop| ledger.open(drop, vec![drop]));
        ledger.fail(&|save| *save == 0);
        assert_eq!(ledger.take_due(), [0]);
    }
}
