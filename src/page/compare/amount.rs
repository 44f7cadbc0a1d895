//! A whole number of any size, as the page shows and plots it.

use serde::Serialize;

use crate::explain::Lang;

/// More digits than this are also given in short.
const LONGEST: usize = 15;

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Amount {
    pub(super) exact: String,
    pub(super) short: Option<String>,
    /// To base ten. Zero has none.
    pub(super) log: Option<f64>,
}

impl Amount {
    pub(super) fn new(number: impl ToString, lang: Lang) -> Amount {
        let digits = number.to_string();
        let (head, tail) = digits.split_at(digits.len().min(LONGEST));
        let head = head.parse::<f64>().ok().filter(|&head| head > 0.0);
        let short = (!tail.is_empty()).then(|| lang.long_number(&digits).to_string());
        let log = head.map(|head| head.log10() + tail.len() as f64);
        Amount { exact: lang.digits(&digits), short, log }
    }
}
