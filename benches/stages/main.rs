//! Times each stage on generated ontologies: `cargo bench --bench stages`.

mod generate;

use criterion::{BatchSize, Criterion, Throughput, criterion_group, criterion_main};
use digd::{Ontology, Options};

fn parse(text: &str) -> Ontology {
    Ontology::parse(text, &Options::default()).expect("a generated ontology is well formed")
}

fn reading(criterion: &mut Criterion) {
    let terms = generate::Terminology::new(20_000);
    let mut group = criterion.benchmark_group("read");
    for (syntax, text) in [
        ("functional", terms.functional()),
        ("manchester", terms.manchester()),
        ("obo", terms.obo()),
        ("turtle", terms.turtle()),
    ] {
        group.throughput(Throughput::Bytes(text.len() as u64));
        group.bench_function(syntax, |bencher| bencher.iter_with_large_drop(|| parse(&text)));
    }
    group.finish();
}

/// Times `stage` on a fresh ontology for which `before` is done, since an ontology keeps what it has found.
fn time<A, B>(
    criterion: &mut Criterion,
    name: &str,
    text: &str,
    before: fn(&Ontology) -> A,
    stage: fn(&Ontology) -> B,
) {
    let prepare = || {
        let ontology = parse(text);
        before(&ontology);
        ontology
    };
    criterion.bench_function(name, |bencher| {
        bencher.iter_batched_ref(prepare, |ontology| stage(ontology), BatchSize::PerIteration);
    });
}

fn reasoning(criterion: &mut Criterion) {
    let consistency = |ontology: &Ontology| assert_eq!(ontology.is_consistent(), Ok(true));
    let classification = |ontology: &Ontology| ontology.classify().expect("it is consistent");
    let realisation = |ontology: &Ontology| ontology.realize().expect("it is consistent");
    let refutation = |ontology: &Ontology| assert_eq!(ontology.is_consistent(), Ok(false));

    let (terminology, menu) = (generate::Terminology::new(20_000).functional(), generate::menu(300));
    let people = generate::people(5_000);
    time(criterion, "consistency/terminology", &terminology, |_| (), consistency);
    time(criterion, "classify/terminology", &terminology, consistency, classification);
    time(criterion, "classify/menu", &menu, consistency, classification);
    time(criterion, "consistency/people", &people, |_| (), consistency);
    time(criterion, "realize/people", &people, classification, realisation);
    time(criterion, "search/pigeons", &generate::pigeons(7), |_| (), refutation);
}

criterion_group! {
    name = stages;
    config = Criterion::default().sample_size(20);
    targets = reading, reasoning
}
criterion_main!(stages);
