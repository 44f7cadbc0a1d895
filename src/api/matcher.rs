//! Testing words.

use super::{Error, Input, Options};
use crate::explain::Lang;
use crate::expr::read_word;
use crate::route::Tester;
use crate::trace::Budget;

/// Tests words against one input, in time linear in the word. It builds no automaton: an
/// expression is run on its ZPC structure.
pub struct Matcher {
    tester: Tester,
    budget: Budget,
    lang: Lang,
}

impl Matcher {
    /// Fails only if the input is past a limit.
    pub fn new(input: &Input, options: &Options) -> Result<Matcher, Error> {
        let (lang, mut budget) = (options.lang, options.job().budget);
        let tester =
            Tester::new(&input.value, &mut budget).map_err(|limit| Error::running(limit, lang))?;
        Ok(Matcher { tester, budget, lang })
    }

    /// Each character of `word` is a letter, but `ε` alone is the empty word.
    /// Each call has the work limit to itself.
    pub fn accepts(&mut self, word: &str) -> Result<bool, Error> {
        self.verdict(word, &mut self.budget.clone())
    }

    /// A verdict for each word. The words share one work limit, as on the command line.
    pub fn accepts_each(
        &mut self,
        words: impl IntoIterator<Item: AsRef<str>>,
    ) -> impl Iterator<Item = Result<bool, Error>> {
        let mut budget = self.budget.clone();
        words.into_iter().map(move |word| self.verdict(word.as_ref(), &mut budget))
    }

    fn verdict(&mut self, word: &str, budget: &mut Budget) -> Result<bool, Error> {
        let verdict = self.tester.accepts(&read_word(word), budget);
        verdict.map_err(|limit| Error::running(limit, self.lang))
    }
}
