//! The only file that knows about the browser. Its exports are private to the page's worker.

use wasm_bindgen::prelude::*;

use crate::probes::{self, Page};

#[wasm_bindgen]
pub struct Core(Page);

#[wasm_bindgen]
impl Core {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Core {
        console_error_panic_hook::set_once();
        Core(Page::default())
    }

    /// Takes a `Request` and gives its answer, both as JSON, in the language with the code `lang`.
    pub fn answer(&mut self, request: &str, lang: Option<String>) -> Result<String, JsError> {
        Ok(self.0.answer(request, lang.as_deref().unwrap_or_default())?)
    }
}

/// For the benchmark, which times the very code that the page ships.
#[wasm_bindgen]
pub struct MinimalDfa(probes::MinimalDfa);

#[wasm_bindgen]
impl MinimalDfa {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str) -> Result<MinimalDfa, JsError> {
        probes::MinimalDfa::of(text).map(MinimalDfa).ok_or_else(|| JsError::new("refused"))
    }

    /// Makes one and counts its states, with no JavaScript object to pay for.
    pub fn states_of(text: &str) -> Result<usize, JsError> {
        Ok(MinimalDfa::new(text)?.0.states())
    }

    pub fn accepts(&self, word: &str) -> bool {
        self.0.accepts(word)
    }
}

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen]
extern "C" {
    type TextDecoder;
    #[wasm_bindgen(constructor, catch)]
    fn new(encoding: &str) -> Result<TextDecoder, JsValue>;
    #[wasm_bindgen(method)]
    fn decode(decoder: &TextDecoder, bytes: &[u8]) -> String;
}

/// `None` if the browser does not know the encoding.
#[cfg(target_arch = "wasm32")]
pub(crate) fn decode_legacy(name: &str, bytes: &[u8]) -> Option<String> {
    Some(TextDecoder::new(name).ok()?.decode(bytes))
}
