//! A DFA's size beside the bounds on it.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::explain::figure::{Figure, Line, Lines};
use crate::explain::frame::Panel;
use crate::explain::{Lang, Phrase, Role, say};
use crate::stage::Product;

pub(crate) struct Bounds {
    of: Rc<dyn Product>,
    /// Each formula with its decimal digits, which can take a while to write out.
    written: OnceCell<Vec<(&'static str, String)>>,
}

impl Bounds {
    pub(crate) fn new(of: Rc<dyn Product>) -> Bounds {
        Bounds { of, written: OnceCell::new() }
    }

    /// The general bound is 0, and the homogeneous one 1.
    pub(crate) fn value(&self, rank: usize, lang: Lang) -> Phrase {
        const LONGEST: usize = 21;
        let digits = &self.written()[rank].1;
        if digits.len() <= LONGEST {
            Phrase::math(lang.digits(digits))
        } else {
            lang.long_number(digits)
        }
    }

    fn written(&self) -> &[(&'static str, String)] {
        let write = || self.of.bounds().iter().map(|b| (b.formula, b.states.to_string())).collect();
        self.written.get_or_init(write)
    }

    /// `reached` is the number of subsets that the construction met.
    pub(crate) fn panel(&self, reached: usize, lang: Lang) -> Panel {
        let line = |left, right, remark, role| Line { left, right, remark, shown: true, role };
        let bound = |(rank, remark): (usize, &str)| {
            let formula = Phrase::math(self.written()[rank].0) + " =";
            line(formula, self.value(rank, lang), say!(lang, remark), None)
        };
        let mut lines: Vec<Line> =
            ["bound-general", "bound-homogeneous"].into_iter().enumerate().map(bound).collect();
        let actual = Phrase::math(lang.digits(&reached.to_string()));
        lines.push(line(
            Phrase::default(),
            actual,
            say!(lang, "bound-actual"),
            Some(Role::Current),
        ));
        Panel::new("bounds", say!(lang, "title-bounds"), Figure::Lines(Lines { lines }))
    }
}
