//! What the tests share: inputs, routes, and plain answers to compare the algorithms with.

pub(super) mod frames;
pub(super) mod inputs;
pub(super) mod plain;
pub(super) mod walk;

use std::rc::Rc;

use crate::automaton::Automaton;
use crate::expr::{Expr, Notation, read};
use crate::route::{Journey, Kind, Route};
use crate::stage::{Job, Product, Settings, Value};
use crate::trace::Budget;

#[track_caller]
pub(super) fn parse(text: &str) -> Rc<Expr> {
    Rc::new(read(text, &Notation::default()).expect(text).expr)
}

#[track_caller]
pub(super) fn expression(text: &str) -> Value {
    Value::Expression(parse(text))
}

pub(super) fn job(complete: bool) -> Job {
    Job { settings: Settings { complete, ..Settings::default() }, budget: Budget::default() }
}

/// What the route's last stage leaves.
#[track_caller]
pub(super) fn product(route: &str, input: &Value, complete: bool) -> Rc<dyn Product> {
    let planned = Route::plan(route, Kind::of(input)).expect(route);
    match planned.run(input, &mut job(complete)) {
        Ok((_, product)) => product,
        Err(stopped) => panic!("{route}: {:?}", stopped.refusal),
    }
}

#[track_caller]
pub(super) fn automaton(route: &str, input: &Value, complete: bool) -> Rc<Automaton> {
    product(route, input, complete).value().automaton().expect(route).clone()
}

#[track_caller]
pub(super) fn traced(route: &Route, input: &Value, complete: bool) -> Journey {
    let journey = Journey::new(input.clone(), route.clone(), job(complete)).finish();
    assert_eq!(journey.stopped.as_ref().map(|stopped| &stopped.refusal), None, "{route}");
    journey
}

/// The same for a route given by its ids, with no dead state.
#[track_caller]
pub(super) fn journey(route: &str, input: &Value) -> Journey {
    traced(&Route::plan(route, Kind::of(input)).expect(route), input, false)
}

/// The facts as the automaton JSON has them.
pub(super) fn facts(product: &dyn Product) -> serde_json::Value {
    serde_json::to_value(product.facts(&mut Budget::default()).unwrap()).unwrap()
}

/// Equal trees, or automata that differ in their names at most.
pub(super) fn is_identical(one: &Value, other: &Value) -> bool {
    one.expression() == other.expression() && one.automaton() == other.automaton()
}
