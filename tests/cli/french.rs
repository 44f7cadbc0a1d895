//! `--lang fr`.

use crate::exports::pdflatex;
use crate::{Outcome, algorithms, starforest};

/// With plain spaces, so that the expected texts can be read.
fn french(arguments: &[&str]) -> Outcome {
    let Outcome { status, out, err } = starforest(&[&["--lang", "fr"], arguments].concat());
    Outcome { status, out: out.replace('\u{A0}', " "), err: err.replace('\u{A0}', " ") }
}

#[test]
fn results_and_steps_are_in_french() {
    let table = french(&["show", "split-join", "∅"]).success();
    assert!(table.starts_with("AFD minimal à 1 état et 0 transition\n"), "{table}");
    assert!(french(&["trace", "zpc", "(a*)*"]).success().contains("On élimine le lien"));
    assert!(french(&["list"]).success().contains("zpc\tL’automate des positions"));
    assert_eq!(
        french(&["equiv", "a*", "aa*"]).out,
        "différents : la première entrée accepte ε, mais pas la seconde\n"
    );
}

#[test]
fn what_scripts_read_is_the_same() {
    for arguments in [
        &["show", "subset", "a*b", "--format", "json"][..],
        &["equiv", "a", "b", "--format", "json"],
        &["match", "a*", "aa", "b"],
    ] {
        let (own, english) = (french(arguments), starforest(arguments));
        assert_eq!((own.status, own.out), (english.status, english.out));
    }
}

#[test]
fn errors_are_in_french() {
    for (arguments, status, words) in [
        (&["show", "zpc", "a(b"][..], 2, "« ( » n’est jamais refermé"),
        (&["show", "zpc", "@absent"], 2, "absent : Ce fichier n’existe pas"),
        (&["show", "zpc", "a{999}{999}"], 3, "100\u{202F}000 positions"),
        (&["show", "zpc"], 2, "Il manque : <INPUT>"),
        (&["show", "zpc", "a", "--format", "png"], 2, "Choisissez parmi text, json"),
        (&["show", "zpc", "a", "--max-states", "x"], 2, "« x » n’est pas une valeur"),
        (&["show", "zpc", "a", "--format"], 2, "demande une valeur"),
        (&["show", "zpc", "a", "--vite"], 2, "« --vite » n’est pas attendu"),
        (&["list", "--complete", "--complete"], 2, "figure plusieurs fois"),
        (&["montre"], 2, "« montre » n’est pas une commande"),
        (&[], 2, "Il manque une commande"),
    ] {
        let Outcome { status: own, out, err } = french(arguments);
        assert_eq!((own, out.as_str()), (status, ""), "{err}");
        assert!(err.starts_with("erreur : ") && err.contains(words), "{err}");
    }
    starforest(&["list", "--lang", "xx"]).assert_refused(2, "en, fr");
}

#[test]
fn no_line_of_help_is_left_in_english() {
    let top = starforest(&["--help"]).success();
    let listed = top.lines().skip_while(|&line| line != "Commands:").skip(1);
    let commands: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"trace"), "{top}");
    for command in commands.into_iter().filter(|&name| name != "help").map(Some).chain([None]) {
        let arguments: Vec<&str> = command.into_iter().chain(["--help"]).collect();
        let english = starforest(&arguments).success();
        let own = starforest(&[&arguments[..], &["--lang=fr"]].concat()).success();
        for line in english.lines().filter(|line| !line.is_empty()) {
            assert!(!own.lines().any(|other| other == line), "{arguments:?}: {line}");
        }
    }
}

#[test]
fn pdflatex_sets_every_french_solution() {
    for id in algorithms() {
        let arguments =
            ["trace", &id, "(a*|b)*abb", "--word", "ab", "--format", "latex", "--lang=fr"];
        let document = starforest(&arguments).success();
        assert!(document.contains(r"Corrig\'{e} d\'{e}taill\'{e}"), "{id}");
        assert!(!document.contains("[U+"), "{id} uses a sign that LaTeX is not given");
        let log = pdflatex(&format!("french-{id}"), &document);
        assert!(!log.contains("Overfull \\hbox"), "{id}: {log}");
    }
}

#[test]
fn pdflatex_sets_guillemets_and_every_french_accent() {
    let arguments = ["trace", "glushkov", "«(àâçéèêëîïôùûüÿœÀÉŒ)»", "--format=latex", "--lang=fr"];
    let document = starforest(&arguments).success();
    assert!(!document.contains("[U+"));
    pdflatex("french-letters", &document);
}
