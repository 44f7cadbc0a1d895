//! The table of algorithms, and the planning of routes from it.

use std::collections::BTreeSet;

use super::support::expression;
use super::support::walk::every_stage;
use crate::limits;
use crate::route::{ALGORITHMS, Kind, Route};

/// Otherwise an algorithm that refuses everything would pass all the other tests.
#[test]
fn the_tests_reach_every_algorithm() {
    let stages = every_stage(&expression("ab*"), false);
    let reached: BTreeSet<_> = stages.iter().map(|stage| stage.algorithm.id).collect();
    let mut ids: Vec<_> = ALGORITHMS.iter().map(|algorithm| algorithm.id).collect();
    ids.sort_unstable();
    assert_eq!(Vec::from_iter(reached), ids);
}

#[test]
fn only_the_missing_stages_are_added() {
    for (ids, input, planned) in [
        ("zpc", Kind::Expression, "zpc"),
        ("split-join", Kind::Expression, "zpc,subset,split-join"),
        ("zpc, split-join", Kind::Expression, "zpc,subset,split-join"),
        ("split-join", Kind::Nfa, "subset,split-join"),
        ("split-join", Kind::Dfa, "split-join"),
        ("subset", Kind::Dfa, "subset"),
    ] {
        assert_eq!(Route::plan(ids, input).unwrap().to_string(), planned);
    }
}

#[test]
fn a_construction_takes_no_automaton() {
    assert!(Route::plan("zpc", Kind::Nfa).is_err() && Route::plan("zpc", Kind::Dfa).is_err());
}

#[test]
fn the_limit_on_stages_counts_those_that_are_added() {
    let plan = |stages| Route::plan(&vec!["subset"; stages].join(","), Kind::Expression);
    assert!(plan(limits::STAGES - 1).is_ok() && plan(limits::STAGES).is_err());
}

#[test]
fn an_automaton_skips_the_stages_that_would_have_made_one() {
    for (ids, input, expected) in [
        ("", Kind::Nfa, "subset,split-join"),
        ("", Kind::Dfa, "split-join"),
        ("thompson,remove-epsilon,subset,moore", Kind::Nfa, "remove-epsilon,subset,moore"),
        ("zpc,subset-homogeneous,split-join", Kind::Nfa, "subset,split-join"),
        ("followpos,hopcroft", Kind::Dfa, "hopcroft"),
        ("why-mark", Kind::Nfa, "subset,split-join"),
        ("thompson,moore", Kind::Expression, "thompson,subset,moore"),
    ] {
        assert_eq!(Route::adapt(ids, input).unwrap().to_string(), expected);
    }
}
