//! The commands that the README and the manual show with their output.

use crate::support::digd;

/// Runs each `$ digd …` of a page, and compares its output with the lines below it.
fn replay(page: &str) -> usize {
    let page = page.replace("\r\n", "\n");
    let replayed = page.split("$ digd ").skip(1).inspect(|example| {
        let (line, printed) = example.split("```").next().unwrap().split_once('\n').unwrap();
        let pieces = line.split('"').zip([false, true].into_iter().cycle());
        let arguments = pieces
            .flat_map(|(piece, is_quoted)| if is_quoted { vec![piece] } else { piece.split_whitespace().collect() });
        assert_eq!(digd(&arguments.collect::<Vec<_>>()).ends(0), printed);
    });
    replayed.count()
}

#[test]
fn the_examples_go_as_printed() {
    assert_eq!(replay(include_str!("../../README.md")), 1);
    assert_eq!(replay(include_str!("../../docs/commands.md")), 3);
}
