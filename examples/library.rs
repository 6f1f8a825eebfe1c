//! Loads the sample zoo, classifies it, asks about it, and explains its mistake: `cargo run --example library`.

use digd::{Error, Ontology, Options};

fn main() -> Result<(), Error> {
    let zoo = Ontology::load(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/zoo.omn"), &Options::default())?;

    let taxonomy = zoo.classify()?;
    for class in taxonomy.children("http://example.org/zoo#Herbivore").unwrap_or_default() {
        println!("{class} is a kind of herbivore");
    }
    for individual in zoo.query("eats some Animal")?.instances {
        println!("{} eats an animal", zoo.label(&individual).unwrap_or(&individual));
    }
    println!("Is every lion a carnivore? {}", zoo.entails("Lion SubClassOf Carnivore")?);

    for class in taxonomy.unsatisfiable() {
        println!("{class} can have no instance, because:");
        for step in zoo.explain(&format!("<{class}> SubClassOf Nothing"), 1)?.concat() {
            println!("  {}", step.manchester);
        }
    }
    Ok(())
}
