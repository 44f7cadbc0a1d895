//! Two inputs being compared. To the page it is a route of one stage.

use super::route_bar::{Card, Status};
use super::watch::{Query, Watch};
use crate::explain::stories::equivalence::EquivalenceStory;
use crate::explain::{Lang, Narrative, Phrase, Told, say};
use crate::route::{EQUIVALENCE, Journey, tell_equivalence};
use crate::stage::Value;

pub(super) struct Duel {
    /// The first input, or what is wrong with it.
    first: Result<Value, Phrase>,
    outcome: Option<Result<Told<EquivalenceStory>, Phrase>>,
}

impl Duel {
    pub(super) fn new(first: &Query, lang: Lang) -> Duel {
        let first = Watch::open(first, lang)
            .map(|(watch, _)| watch.journey.input)
            .map_err(|fault| fault.message);
        Duel { first, outcome: None }
    }

    pub(super) fn compare(&mut self, second: &Journey, lang: Lang) {
        let mut job = second.job.clone();
        let first = self
            .first
            .clone()
            .map_err(|reason| say!(lang, "equivalence-first-faulty", reason = reason));
        self.outcome = Some(first.and_then(|first| {
            let mut dfa = |input: &Value| {
                input.own_or_minimal_dfa(&mut job).map_err(|stopped| stopped.message(lang))
            };
            tell_equivalence([dfa(&first)?, dfa(&second.input)?], &mut job.budget)
                .map_err(|limit| limit.message(lang))
        }));
    }

    /// Its caption is the verdict.
    pub(super) fn card(&self, lang: Lang) -> Card {
        let (caption, status) = match &self.outcome {
            None => (Phrase::default(), Status::Waiting),
            Some(Ok(told)) => (told.story.verdict(lang), Status::done(told, lang)),
            Some(Err(message)) => {
                (Phrase::default(), Status::Stopped { message: message.clone(), offer: None })
            }
        };
        Card::alone(EQUIVALENCE, say!(lang, "equivalence-name"), caption, status)
    }

    pub(super) fn narrative(&self) -> Option<&dyn Narrative> {
        Some(self.outcome.as_ref()?.as_ref().ok()?)
    }
}
