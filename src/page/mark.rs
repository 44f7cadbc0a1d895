//! The Mark mode: a solution is set once, and then each file is judged.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Deserialize;
use serde_json::to_string;

use super::budget;
use super::watch::Query;
use crate::explain::{Lang, Phrase, say};
use crate::formats::csv::{Csv, Separator};
use crate::marking::{MarkRow, Marker};
use crate::route::{Expect, Verdict};
use crate::stage::{Job, Settings};

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(tag = "to", rename_all = "kebab-case")]
pub(crate) enum MarkTask {
    /// Gives the solution's letters, or why it cannot be used.
    Set { solution: Query, expect: Option<Expect> },
    /// Gives the row of a file, which comes in base64.
    Judge { file: String, bytes: String },
    /// Gives the CSV.
    Save { rows: Vec<MarkRow>, separator: Separator },
}

impl MarkTask {
    pub(super) fn answer(
        self,
        marker: &mut Option<Marker>,
        lang: Lang,
    ) -> serde_json::Result<String> {
        match self {
            MarkTask::Set { solution, expect } => {
                *marker = None;
                let made = prepare(&solution, expect, lang);
                to_string(&made.map(|made| marker.insert(made).notation.alphabet.clone()))
            }
            MarkTask::Judge { file, bytes } => {
                to_string(&marker.as_ref().map(|marker| match STANDARD.decode(bytes) {
                    Ok(bytes) => marker.mark(&file, &bytes, lang),
                    Err(_) => {
                        MarkRow::unjudged(&file, Verdict::Unreadable, &say!(lang, "file-binary"))
                    }
                }))
            }
            MarkTask::Save { rows, separator } => {
                let mut text = MarkRow::header(Csv::Excel, separator);
                text.extend(rows.iter().map(|row| row.line(Csv::Excel, separator)));
                to_string(&text)
            }
        }
    }
}

fn prepare(solution: &Query, expect: Option<Expect>, lang: Lang) -> Result<Marker, Phrase> {
    let (value, _) = solution.input(lang).map_err(|fault| fault.message)?;
    let settings = Settings { complete: solution.complete, ..Settings::default() };
    Marker::new(&value, expect, Job { settings, budget: budget() })
        .map_err(|stopped| stopped.message(lang))
}
