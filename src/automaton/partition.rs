//! A refinable partition in flat arrays, after Valmari and Lehtinen.
//!
//! Each block is a run of one array, and a split only reorders that run. So every block that ever
//! existed is still a run of the final array, and a split is told by three indices.

use std::ops::Range;

use super::{FIRST_ROOM, State};

/// The run `start..end` became `start..cut`, and `cut..end`, which holds the marked states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Split {
    pub(crate) start: usize,
    pub(crate) cut: usize,
    pub(crate) end: usize,
}

impl Split {
    /// The part that becomes a new block, and the larger part, which keeps the old one's number.
    pub(crate) fn by_size(self) -> (Range<usize>, Range<usize>) {
        let (outside, inside) = (self.start..self.cut, self.cut..self.end);
        if outside.len() < inside.len() { (outside, inside) } else { (inside, outside) }
    }
}

#[derive(Clone, Copy, Debug)]
struct Block {
    start: u32,
    /// The marked states are `marked..end`.
    marked: u32,
    end: u32,
}

/// Where a state is. The two are always wanted together.
#[derive(Clone, Copy, Debug)]
struct Seat {
    block: u32,
    /// Its index in `order`.
    place: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Partition {
    order: Vec<State>,
    seats: Vec<Seat>,
    blocks: Vec<Block>,
    touched: Vec<u32>,
}

const OUTSIDE: u32 = u32::MAX;

impl Partition {
    /// One block of `members`, out of an automaton of `states` states.
    pub(crate) fn new(members: Vec<State>, states: usize) -> Partition {
        let mut seats = vec![Seat { block: OUTSIDE, place: OUTSIDE }; states];
        for (place, &state) in (0..).zip(&members) {
            seats[state] = Seat { block: 0, place };
        }
        let end = members.len() as u32;
        let mut blocks = Vec::with_capacity(FIRST_ROOM);
        blocks.push(Block { start: 0, marked: end, end });
        Partition { order: members, seats, blocks, touched: Vec::with_capacity(FIRST_ROOM) }
    }

    pub(crate) fn len(&self) -> usize {
        self.blocks.len()
    }

    pub(crate) fn order(&self) -> &[State] {
        &self.order
    }

    #[inline]
    pub(crate) fn contains(&self, state: State) -> bool {
        self.seats[state].block != OUTSIDE
    }

    #[inline]
    pub(crate) fn block_of(&self, state: State) -> usize {
        self.seats[state].block as usize
    }

    pub(crate) fn run(&self, block: usize) -> Range<usize> {
        self.blocks[block].start as usize..self.blocks[block].end as usize
    }

    pub(crate) fn members(&self, block: usize) -> &[State] {
        &self.order[self.run(block)]
    }

    /// A state is marked at most once between two calls of [`Partition::split_marked`].
    #[inline]
    pub(crate) fn mark(&mut self, state: State) {
        let id = self.seats[state].block;
        let block = &mut self.blocks[id as usize];
        if block.marked == block.end {
            self.touched.push(id);
        }
        block.marked -= 1;
        let displaced = self.order[block.marked as usize];
        self.order.swap(self.seats[state].place as usize, block.marked as usize);
        self.seats[displaced].place = self.seats[state].place;
        self.seats[state].place = block.marked;
    }

    /// Splits each block that has both marked and unmarked states. The smaller part becomes a new
    /// last block, so the cost is at most that of the marking.
    pub(crate) fn split_marked(&mut self, mut on_split: impl FnMut(Split)) {
        for id in self.touched.drain(..) {
            let Block { start, marked: cut, end } = self.blocks[id as usize];
            self.blocks[id as usize].marked = end;
            if cut == start {
                continue;
            }
            let split = Split { start: start as usize, cut: cut as usize, end: end as usize };
            let [small, large] = <[_; 2]>::from(split.by_size()).map(|run| Block {
                start: run.start as u32,
                marked: run.end as u32,
                end: run.end as u32,
            });
            for &state in &self.order[small.start as usize..small.end as usize] {
                self.seats[state].block = self.blocks.len() as u32;
            }
            self.blocks[id as usize] = large;
            self.blocks.push(small);
            on_split(split);
        }
    }
}
