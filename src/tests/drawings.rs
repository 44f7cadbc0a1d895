//! A drawing means what its labels say, and every automaton survives being drawn.

use std::rc::Rc;

use proptest::prelude::*;

use super::support::inputs::{expressions, seeded, short_words, values};
use super::support::{automaton, expression, parse, plain};
use crate::automaton::Automaton;
use crate::formats::drawing::{Drawing, DrawnMove, DrawnState};

use crate::stage::Value;
use crate::trace::Budget;

fn understood(drawing: &Drawing, letters: &[char]) -> Automaton {
    drawing.understand(letters.iter().copied(), &mut Budget::default()).unwrap().automaton
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn labels_that_meet_at_a_state_do_not_mix(labels in [expressions(), expressions(), expressions(), expressions()]) {
        let state = |is_initial: bool| DrawnState { name: String::new(), x: 0.0, y: 0.0, is_initial, is_final: !is_initial };
        let arrow = |((from, to), label): ((u32, u32), _)| DrawnMove { from, to, label: format!("({label})") };
        let moves = [(0, 0), (0, 1), (1, 1), (1, 0)].into_iter().zip(&labels).map(arrow).collect();
        let drawing = Drawing { states: vec![state(true), state(false)], moves, is_literal: false };
        let [stay, go, wait, back] = &labels;
        let whole = Value::Expression(parse(&format!("({stay})*({go})(({wait})|({back})({stay})*({go}))*")));
        let drawn = Value::Automaton(Rc::new(understood(&drawing, &[])));
        for word in short_words(&['a', 'b', 'c'], 3) {
            prop_assert_eq!(plain::accepts(&drawn, &word), plain::accepts(&whole, &word));
        }
    }

    #[test]
    fn an_automaton_that_is_taken_into_a_drawing_stays_the_same(input in values()) {
        let given = input.automaton().cloned().unwrap_or_else(|| automaton("thompson", &input, false));
        prop_assume!(!given.initial().is_empty());
        let back = understood(&Drawing::of(&given), given.alphabet().chars());
        prop_assert!(back.clear_places().is_some());
        prop_assert_eq!(&back, &*given);
    }
}

#[test]
fn letters_that_are_signs_survive_a_drawing() {
    let given = automaton("glushkov", &expression(r"\ε\λ\ϵ\∅\,\ \+\\\u{A}\u{958}"), false);
    assert_eq!(understood(&Drawing::of(&given), &[]), *given);
}
