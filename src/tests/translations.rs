//! Every language says all that English says, with the same values and the same cases.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Pattern, PatternElement, VariantKey,
};

use super::support::frames::checked_frame;
use super::support::walk::every_stage;
use super::support::{expression, job, journey, traced};
use crate::explain::{Lang, View};
use crate::page::predict::{Judgement, asked};
use crate::route::{Kind, Route};

/// Each language has its own plural forms, so these keys may differ.
const PLURALS: [&str; 6] = ["zero", "one", "two", "few", "many", "other"];

fn french() -> Lang {
    Lang::new("fr").unwrap()
}

fn source(lang: Lang) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("locales").join(lang.code());
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    files.map(|file| fs::read_to_string(file).unwrap() + "\n").collect()
}

/// For each message, what the code counts on: its variables, its variants, the messages that it
/// uses, and the number of lines of a listing.
fn shapes(source: &str) -> BTreeMap<String, BTreeSet<String>> {
    let resource = fluent_syntax::parser::parse(source).map_err(|(_, errors)| errors).unwrap();
    let mut shapes = BTreeMap::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let (id, pattern) = (message.id.name, message.value.as_ref().unwrap());
        let mut shape = BTreeSet::new();
        note_pattern(pattern, &mut shape);
        if id.split('-').any(|word| word == "code") {
            let ends_line = |element: &&PatternElement<&str>| matches!(element, PatternElement::TextElement { value } if value.ends_with('\n'));
            shape
                .insert(format!("{} lines", pattern.elements.iter().filter(ends_line).count() + 1));
        }
        assert!(shapes.insert(id.to_owned(), shape).is_none(), "{id} is defined twice");
    }
    shapes
}

fn note_pattern(pattern: &Pattern<&str>, shape: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable { expression: Expression::Inline(inline) } => {
                shape.extend(name(inline));
            }
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                let selector = name(selector).unwrap();
                for variant in variants {
                    let (VariantKey::Identifier { name: key }
                    | VariantKey::NumberLiteral { value: key }) = variant.key;
                    if !PLURALS.contains(&key) {
                        shape.insert(format!("{selector} [{key}]"));
                    }
                    note_pattern(&variant.value, shape);
                }
                shape.insert(selector);
            }
        }
    }
}

fn name(inline: &InlineExpression<&str>) -> Option<String> {
    match inline {
        InlineExpression::VariableReference { id } => Some(format!("${}", id.name)),
        InlineExpression::MessageReference { id, .. } => Some(id.name.to_owned()),
        _ => None,
    }
}

/// The ids of the messages that one of the two lacks, or that differ in shape.
fn differences(one: &str, other: &str) -> BTreeSet<String> {
    let (one, other) = (shapes(one), shapes(other));
    one.keys().chain(other.keys()).filter(|&id| one.get(id) != other.get(id)).cloned().collect()
}

#[test]
fn every_language_has_the_messages_variables_and_variants_of_english() {
    let english = source(Lang::default());
    for lang in Lang::all() {
        let differences = differences(&english, &source(lang));
        assert!(differences.is_empty(), "{}: {differences:?}", lang.code());
    }
}

#[test]
fn a_faulty_translation_is_found() {
    let right = "a = { $x ->\n [yes] { $y }\n *[no] -\n }\nb-code =\n title\n line\n";
    for (from, to, id) in
        [("$y", "$z", "a"), ("yes", "oui", "a"), (" line\n", "", "b-code"), ("a =", "c =", "a")]
    {
        assert!(differences(right, &right.replace(from, to)).contains(id), "{to}");
    }
}

#[test]
fn french_has_its_own_typography() {
    let source = source(french());
    let wrong = [" :", " ;", " ?", " !", "« ", " »", "“", "”"];
    let faulty: Vec<&str> = (source.lines().filter(|line| !line.starts_with('#')))
        .filter(|line| wrong.iter().any(|marks| line.contains(marks)))
        .collect();
    assert!(faulty.is_empty(), "use « » and no-break spaces: {faulty:#?}");

    let size =
        |states: usize| french().say("state-count", &[("states", states.into())]).to_string();
    assert_eq!([0, 1, 2, 12_345].map(size), ["0 état", "1 état", "2 états", "12\u{202F}345 états"]);
}

#[test]
fn every_story_is_told_in_every_language() {
    for (text, complete) in [("(a*b*)*ab|ε", false), ("a∅|b⁺", true), ("∅", false)] {
        let input = expression(text);
        let routes = every_stage(&input, complete).into_iter().map(|stage| stage.route);
        let mut seen = BTreeSet::new();
        for route in routes.chain([Route::plan("why-mark", Kind::Expression).unwrap()]) {
            let id = route.algorithms().last().unwrap().id;
            if !seen.insert(id) {
                continue;
            }
            let told = traced(&route, &input, complete).stages.pop().unwrap().narrative;
            for lang in Lang::all().skip(1) {
                assert!(told.chapters(lang).iter().all(|chapter| !chapter.title.is_empty()));
                for step in 0..told.steps() {
                    checked_frame(&*told, step, &View { lang, ..View::default() }, id);
                    let [own, english] =
                        [lang, Lang::default()].map(|lang| told.sentence(step, lang).to_string());
                    assert_ne!(own, english, "{id}");
                    if let Some(question) = told.question(step, lang) {
                        assert!(!asked(&question, Some("0"), &job(false), lang).prompt.is_empty());
                    }
                }
            }
        }
    }
}

#[test]
fn answers_may_be_spelled_in_french() {
    let is_right = |route, text, prompt: &str, answer| {
        let told = journey(route, &expression(text)).stages.pop().unwrap().narrative;
        let mut questions = (0..told.steps())
            .filter_map(|step| told.question(step, french()))
            .map(|question| asked(&question, Some(answer), &job(false), french()));
        let found = questions.find(|asked| asked.prompt.to_string().contains(prompt));
        matches!(found.expect(prompt).judgement, Some(Judgement::Right))
    };
    for answer in ["{1 ; 2 ; 3}", "1, 2 et 3", "1\u{A0}; 2 ET 3"] {
        assert!(is_right("zpc", "a|b|c", "sont finaux", answer), "{answer}");
        assert!(!is_right("zpc", "a|bc", "sont finaux", answer), "{answer}");
    }
    for answer in ["aucune", "Vide", "l'ensemble vide"] {
        assert!(is_right("follow", "ab", "partagent un état", answer), "{answer}");
        assert!(!is_right("zpc", "ab", "sont finaux", answer), "{answer}");
    }
    assert!(is_right("antimirov", "a", "peut rester", "le mot vide"));
    assert!(is_right("antimirov", "a(b|cd)", "peut rester", "c.d + b"));
}
