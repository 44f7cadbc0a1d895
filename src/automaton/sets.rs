//! Many sets of states in one buffer.

use super::{FIRST_ROOM, State};
use crate::limits::Limit;
use crate::trace::Budget;

/// A list of sorted sets of states.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sets {
    members: Vec<State>,
    ends: Vec<usize>,
}

impl Sets {
    pub(crate) fn with_room() -> Sets {
        Sets { members: Vec::with_capacity(4 * FIRST_ROOM), ends: Vec::with_capacity(FIRST_ROOM) }
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> &[State] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.members[start..self.ends[index]]
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = &[State]> {
        (0..self.len()).map(|index| self.get(index))
    }

    #[inline]
    pub(crate) fn push(&mut self, set: &[State], budget: &mut Budget) -> Result<(), Limit> {
        budget.keep::<State>(set.len() + 2)?;
        self.members.extend_from_slice(set);
        self.ends.push(self.members.len());
        Ok(())
    }

    /// The same, for members in any order.
    #[inline]
    pub(crate) fn push_unsorted(
        &mut self,
        set: &[State],
        budget: &mut Budget,
    ) -> Result<(), Limit> {
        let start = self.members.len();
        self.push(set, budget)?;
        self.members[start..].sort_unstable();
        Ok(())
    }
}

impl serde::Serialize for Sets {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl FromIterator<Vec<State>> for Sets {
    fn from_iter<I: IntoIterator<Item = Vec<State>>>(sets: I) -> Sets {
        let mut all = Sets::default();
        for set in sets {
            all.members.extend(set);
            all.ends.push(all.members.len());
        }
        all
    }
}
