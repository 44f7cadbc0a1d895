//! Finds the automaton that a pick is in, and the stage that made it.

use super::budget;
use crate::automaton::State;
use crate::explain::why::{Inquiry, Pick, Reasons, first_step_with};
use crate::explain::{Lang, Scene};

use crate::route::Journey;

/// `None` if the journey has no such state or transition.
pub(crate) fn why(
    journey: &Journey,
    pick: Pick,
    other: Option<u32>,
    lang: Lang,
) -> Option<Reasons> {
    let made = journey.stages.get(..(pick.tag / Scene::TAGS) as usize)?;
    if let Some(own) = made.last().and_then(|stage| stage.narrative.reasons(pick, lang)) {
        return Some(own);
    }
    // The latest expression is the one that counts, with the automata since.
    let (mut source, mut earlier) = (journey.input.clone(), Vec::from_iter(journey.given()));
    for stage in made.split_last().map_or(made, |(_, before)| before) {
        match stage.narrative.result() {
            Some(result) => earlier.insert(0, result),
            None => (source, earlier) = (stage.product.value(), Vec::new()),
        }
    }
    let automata = match made.last() {
        Some(stage) => [stage.narrative.result(), stage.narrative.on_the_way()],
        None => [earlier.pop(), None],
    };
    let on = automata.into_iter().flatten().find(|automaton| automaton.tag == pick.tag)?;

    let expr = source.expression().map(|expr| &**expr);

    let reasons = Inquiry { on: &on, earlier, expr, budget: budget(), lang }
        .answer(pick, other.map(State))?;
    let appears = made
        .last()
        .and_then(|stage| Some((stage.algorithm.id, first_step_with(pick, &*stage.narrative)?)));
    Some(Reasons { appears, ..reasons })
}
