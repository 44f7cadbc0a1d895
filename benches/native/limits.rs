//! Every algorithm on inputs at and just past the limits, with and without a trace.

use std::fs::{self, File};
use std::io::sink;
use std::time::Instant;

use starforest::{Error, Format, Input, Labels, Matcher, Options, algorithms, equiv, show, trace};

use crate::measure::megabytes;

/// Written by `benches/limit-files.js`.
const FILES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/target/limit-files");

type Reader = Box<dyn Fn(&Options) -> Result<Input, Error>>;

fn expressions() -> impl Iterator<Item = (String, Reader)> {
    include_str!("../limits.tsv").lines().skip(1).map(|line| {
        let fields: Vec<&str> = line.split('\t').collect();
        let piece = |pair: &[&str]| pair[0].repeat(pair[1].parse().expect(line));
        let text: String = fields[1..].chunks(2).map(piece).collect();
        (fields[0].to_owned(), Box::new(move |options: &_| Input::expression(&text, options)) as _)
    })
}

fn files() -> impl Iterator<Item = (String, Reader)> {
    let mut entries = Vec::from_iter(fs::read_dir(FILES).expect(FILES).flatten());
    entries.sort_by_key(|entry| entry.file_name());
    entries.into_iter().map(|entry| {
        let name = entry.file_name().to_string_lossy().into_owned();
        let read = move |options: &_| Input::file(File::open(entry.path()).expect(FILES), options);
        (name, Box::new(read) as _)
    })
}

/// The seconds and megabytes of each use of one input, reading included.
fn runs(read: &Reader) -> Vec<(&'static str, f64, f64)> {
    let mut runs = Vec::new();
    let mut measure = |id, options: &Options, work: &dyn Fn(&Input) -> Result<(), Error>| {
        let (start, mut is_read) = (Instant::now(), false);
        let heap = megabytes(|| {
            // A refusal is as good as an answer here, and a panic ends the benchmark.
            read(options).inspect(|_| is_read = true).and_then(|input| work(&input))
        });
        runs.push((id, start.elapsed().as_secs_f64(), heap));
        is_read
    };
    let (options, mut literal) = (Options::default(), Options::default());
    literal.labels = Labels::Literal;
    measure("reading", &literal, &|_| Ok(()));
    if measure("reading", &options, &|_| Ok(())) {
        let word = "a".repeat(100_000);
        measure("match", &options, &|input| {
            Matcher::new(input, &options)?.accepts(&word).map(drop)
        });
        measure("equiv", &options, &|input| {
            equiv([input; 2], Format::Json, &options, &mut sink()).map(drop)
        });
        for (id, _) in algorithms(&options) {
            measure(id, &options, &|input| show(id, input, Format::Json, &options, &mut sink()));
            measure(id, &options, &|input| trace(id, input, Format::Text, &options, &mut sink()));
        }
    }
    runs
}

/// Runs the inputs whose names contain `wanted`.
pub fn run(wanted: &str) {
    println!("\nAt the limits: the slowest and the largest of all the algorithms\n");
    for (name, read) in expressions().chain(files()).filter(|(name, _)| name.contains(wanted)) {
        let runs = runs(&read);
        let (slowest, seconds, _) = runs.iter().max_by(|a, b| a.1.total_cmp(&b.1)).expect(&name);
        let (largest, _, heap) = runs.iter().max_by(|a, b| a.2.total_cmp(&b.2)).expect(&name);
        println!("{name:26} {seconds:5.1} s {slowest:19} {heap:5.0} MB {largest}");
    }
}
