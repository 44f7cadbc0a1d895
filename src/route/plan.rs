//! From the ids that a user gives to a route that can be run.

use std::fmt;

use super::{ALGORITHMS, Algorithm, Kind, Takes};
use crate::explain::{Lang, Phrase, quoted, say};
use crate::limits;

/// At least one algorithm, each of which takes what the one before it gives.
#[derive(Clone)]
pub(crate) struct Route {
    input: Kind,
    algorithms: Vec<&'static Algorithm>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum RouteError {
    Empty,
    Unknown(String),
    TooLong,
    AfterLesson(&'static str),
    NeedsExpression { id: &'static str, given: Kind },
    Backwards { id: &'static str, earlier: &'static str, given: Kind },
}

impl Route {
    /// `ids` are joined by commas. Missing earlier stages take their defaults.
    pub(crate) fn plan(ids: &str, input: Kind) -> Result<Route, RouteError> {
        Route::through(ids.split(',').map(str::trim), input)
    }

    pub(super) fn through<'a>(
        ids: impl Iterator<Item = &'a str>,
        input: Kind,
    ) -> Result<Route, RouteError> {
        let mut route = Route { input, algorithms: Vec::new() };
        for id in ids {
            match Algorithm::find(id) {
                Some(algorithm) => route.add(algorithm)?,
                None if id.is_empty() => return Err(RouteError::Empty),
                None => return Err(RouteError::Unknown(id.to_owned())),
            }
        }
        Ok(route)
    }

    /// Like `plan`, but an automaton skips the stages that would have made one from an expression.
    /// No ids, or none left, give the default route to the minimal DFA.
    pub(crate) fn adapt(ids: &str, input: Kind) -> Result<Route, RouteError> {
        let mut ids: Vec<&str> = ids.split(',').map(str::trim).collect();
        let needs_expression =
            |id: &str| Algorithm::find(id).is_some_and(|stage| stage.takes == Takes::Expression);
        if input != Kind::Expression && needs_expression(ids[0]) {
            // The homogeneous construction counted on the automaton that is skipped.
            let is_skipped = |id: &&&str| needs_expression(id) || **id == "subset-homogeneous";
            ids.drain(..ids.iter().take_while(is_skipped).count());
        }
        match ids.join(",").as_str() {
            "" => Ok(Route::default_to(Kind::Minimal, input)),
            ids => Route::plan(ids, input),
        }
    }

    /// The default route to `goal`, which must be further on than `input`.
    pub(crate) fn default_to(goal: Kind, input: Kind) -> Route {
        let mut route = Route { input, algorithms: Vec::new() };
        route.extend_to(goal);
        route
    }

    pub(crate) fn algorithms(&self) -> &[&'static Algorithm] {
        &self.algorithms
    }

    pub(crate) fn gives(&self) -> Kind {
        self.algorithms.last().map_or(self.input, |algorithm| algorithm.gives)
    }

    /// Adds default stages until the route gives `goal`.
    pub(crate) fn extend_to(&mut self, goal: Kind) {
        while self.gives() < goal && self.lesson().is_none() {
            let next = ALGORITHMS.iter().find(|algorithm| algorithm.gives > self.gives());
            self.algorithms.push(next.expect("the table has a default for each kind"));
        }
    }

    /// The route as far as the first stage with this id.
    pub(crate) fn until(&self, id: &str) -> Option<Route> {
        let last = self.algorithms.iter().position(|algorithm| algorithm.id == id)?;
        let mut route = self.clone();
        route.algorithms.truncate(last + 1);
        Some(route)
    }

    fn lesson(&self) -> Option<&'static str> {
        self.algorithms.last().filter(|last| last.is_lesson()).map(|lesson| lesson.id)
    }

    /// The route with `other` in its place. Of the stages before, it keeps those that `other` needs.
    pub(crate) fn with(&self, other: &'static Algorithm) -> Option<Route> {
        let needed = match other.takes {
            _ if other.gives == Kind::Expression => Kind::Minimal,
            Takes::Expression => Kind::Expression,
            Takes::Automaton => Kind::Nfa,
            Takes::Dfa => Kind::Dfa,
        };
        let stages = self
            .algorithms
            .iter()
            .copied()
            .filter(|stage| !stage.is_lesson() && stage.id != other.id);
        let before = stages.clone().filter(|stage| (Kind::Nfa..=needed).contains(&stage.gives));
        let is_later =
            |stage: &Algorithm| stage.gives > other.gives || stage.gives == Kind::Expression;
        let is_followed = !other.is_lesson() && other.gives != Kind::Expression;
        let after = stages
            .filter(|stage| is_followed && is_later(stage) && stage.takes != Takes::Expression);
        self.of(before.chain([other]).chain(after))
    }

    /// The route with only these stages, and the defaults that they need.
    pub(crate) fn of(&self, mut stages: impl Iterator<Item = &'static Algorithm>) -> Option<Route> {
        let mut route = Route { input: self.input, algorithms: Vec::new() };
        stages.try_for_each(|stage| route.add(stage)).ok()?;
        Some(route)
    }

    fn add(&mut self, algorithm: &'static Algorithm) -> Result<(), RouteError> {
        if let Some(lesson) = self.lesson() {
            return Err(RouteError::AfterLesson(lesson));
        }
        let (id, given) = (algorithm.id, self.gives());
        match algorithm.takes {
            Takes::Expression if given == Kind::Expression => {}
            Takes::Expression => return Err(RouteError::NeedsExpression { id, given }),
            Takes::Automaton => self.extend_to(Kind::Nfa),
            Takes::Dfa => self.extend_to(Kind::Dfa),
        }
        if let Some(earlier) = self.algorithms.last()
            && (Kind::Nfa..given).contains(&algorithm.gives)
        {
            return Err(RouteError::Backwards { id, earlier: earlier.id, given });
        }
        self.algorithms.push(algorithm);
        if self.algorithms.len() > limits::STAGES { Err(RouteError::TooLong) } else { Ok(()) }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let ids: Vec<&str> = self.algorithms.iter().map(|algorithm| algorithm.id).collect();
        out.write_str(&ids.join(","))
    }
}

impl RouteError {
    pub(crate) fn message(&self, lang: Lang) -> Phrase {
        match self {
            RouteError::Empty => say!(lang, "route-empty"),
            RouteError::TooLong => say!(lang, "route-too-long", limit = limits::STAGES),
            RouteError::AfterLesson(id) => say!(lang, "route-after-lesson", id = Phrase::prose(id)),
            RouteError::Unknown(id) => {
                let known: Vec<&str> = ALGORITHMS.iter().map(|algorithm| algorithm.id).collect();
                say!(
                    lang,
                    "route-unknown",
                    id = quoted(id),
                    known = Phrase::prose(known.join(", "))
                )
            }
            RouteError::NeedsExpression { id, given } => {
                say!(lang, "route-needs-expression", id = Phrase::prose(id), kind = given.key())
            }
            RouteError::Backwards { id, earlier, given } => {
                let (id, earlier) = (Phrase::prose(id), Phrase::prose(earlier));
                say!(lang, "route-backwards", id = id, earlier = earlier, kind = given.key())
            }
        }
    }
}
