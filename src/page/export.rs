//! What the Export menu asks for.

use serde::Deserialize;
use serde_json::to_string;

use super::budget;
use super::watch::Watch;
use crate::explain::{Lang, Phrase, View};
use crate::formats::result::{self, FileFormat};
use crate::formats::{Unwritten, latex, layout};

use crate::route::{RUN, Section};
use crate::stage::Facts;

/// A `stage` that is none of the route's stands for the input.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "want", rename_all = "kebab-case")]
pub(crate) enum Export {
    /// The panel of the stage's finished automaton, for the page to lay out.
    Panel {
        stage: String,
    },
    /// The text of a file, or why there is none.
    File {
        stage: String,
        format: FileFormat,
        places: Option<Vec<(f64, f64)>>,
    },
    Solution {
        with_run: bool,
    },
    /// The same, as the text of a file.
    Latex {
        with_run: bool,
    },
}

/// Room for a state and its loop, left of and above the centres.
const CORNER: (f64, f64) = (80.0, 80.0);

impl Export {
    pub(super) fn answer(self, watch: &Watch, lang: Lang) -> serde_json::Result<String> {
        let journey = &watch.journey;
        let find = |id: &str| journey.stages.iter().find(|stage| stage.algorithm.id == id);
        let solution = |with_run: bool| {
            let run = watch.narrative(RUN).filter(|_| with_run);
            journey.solution(run.map(|narrative| Section { id: RUN, narrative }), lang)
        };
        match self {
            Export::Panel { stage } => {
                let result =
                    find(&stage).map_or_else(|| journey.given(), |own| own.narrative.result());
                let view = View { lang, ..View::default() };
                to_string(&result.filter(|own| own.fits()).map(|own| own.picture(&view).panel()))
            }
            Export::File { stage, format, places } => {
                let product = find(&stage).map(|stage| &stage.product);
                let value = product.map_or_else(|| journey.input.clone(), |own| own.value());

                let facts = match product.filter(|_| format == FileFormat::Json) {
                    Some(product) => product.facts(&mut budget()),
                    None => Ok(Facts::default()),
                };
                let states = value.automaton().map(|automaton| automaton.len());
                let places = places.filter(|places| Some(places.len()) == states);
                let places = places.map(|places| layout::from_corner(&places, CORNER));
                to_string(&facts.map_err(|limit| limit.message(lang)).and_then(|facts| {
                    text(lang, |out| {
                        result::write(out, format, (&value, &facts), places.as_deref())
                    })
                }))
            }
            Export::Solution { with_run } => to_string(&solution(with_run)),
            Export::Latex { with_run } => {
                to_string(&text(lang, |out| Ok(latex::solution(out, &solution(with_run))?)))
            }
        }
    }
}

fn text(
    lang: Lang,
    write: impl FnOnce(&mut Vec<u8>) -> Result<(), Unwritten>,
) -> Result<String, Phrase> {
    let mut bytes = Vec::new();
    write(&mut bytes).map_err(|unwritten| unwritten.message(lang))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
