//! Cases, and the XML files that hold them. docs/conformance.md describes the format.

use super::protocol::{Abilities, Protocol, needs};
use super::tree::Tree;

/// The most copies of a client, and the most rounds of one.
const MAX_REPEATS: usize = 1000;

/// One conversation with a server, and the answers that it must give.
#[derive(Debug)]
pub struct Case {
    pub protocol: Protocol,
    /// The protocol and the feature, such as `dig/counting`.
    pub feature: String,
    /// What the case checks.
    pub name: String,
    /// Why the expected answers are right.
    pub why: String,
    pub needs: Abilities,
    /// Whether it overwrites the default KB, which may be somebody's.
    pub uses_default_kb: bool,
    pub steps: Vec<Step>,
}

/// The permitted answers to one request. Each is an `answer` element, whose children are patterns.
pub type Choices = Vec<Tree>;

#[derive(Clone, Debug)]
pub enum Step {
    /// A message whose whole reply is checked. An element with no name stands for its own text, sent as it is.
    Whole(Tree, Choices),
    /// An `asks` or a `RequestMessage`, with the choices for each of its children.
    Each(Tree, Vec<Choices>),
    /// Clients that run at the same time, each with its steps and the number of rounds that it makes of them.
    Together(Vec<(Vec<Step>, usize)>),
}

type Result<T> = std::result::Result<T, String>;

fn fault(at: &Tree, message: &str) -> String {
    format!("line {}: <{}> {message}", at.line, at.name)
}

fn required<'a>(element: &'a Tree, key: &str) -> Result<&'a str> {
    element.attribute(key).ok_or_else(|| fault(element, &format!("needs the attribute {key}")))
}

fn expect(element: &Tree, name: &str) -> Result<()> {
    if element.name == name { Ok(()) } else { Err(fault(element, &format!("stands where <{name}> belongs"))) }
}

/// The cases of one file.
pub fn parse(text: &str) -> Result<Vec<Case>> {
    let root = Tree::parse(text).map_err(|error| error.to_string())?;
    expect(&root, "cases")?;
    let protocol = match required(&root, "protocol")? {
        "dig" => Protocol::Dig,
        "owllink" => Protocol::Owllink,
        _ => return Err(fault(&root, "needs protocol=\"dig\" or protocol=\"owllink\"")),
    };
    let feature = format!("{}/{}", protocol.name(), required(&root, "feature")?);
    root.children.iter().map(|element| case(element, protocol, &feature)).collect()
}

fn case(element: &Tree, protocol: Protocol, feature: &str) -> Result<Case> {
    expect(element, "case")?;
    let (why, steps) = match element.children.as_slice() {
        [why, steps @ ..] if why.name == "why" && !why.text.trim().is_empty() && !steps.is_empty() => (why, steps),
        _ => return Err(fault(element, "needs a <why> with text, and then at least one step")),
    };
    let mut needs: Abilities = element.attribute("needs").unwrap_or("").split_whitespace().map(str::to_owned).collect();
    let mut case = Case {
        protocol,
        feature: feature.to_owned(),
        name: required(element, "name")?.to_owned(),
        why: why.text.split_whitespace().collect::<Vec<_>>().join(" "),
        uses_default_kb: needs.remove("default-kb"),
        needs,
        steps: Vec::new(),
    };
    case.steps = case.read_steps(steps)?;
    Ok(case)
}

impl Case {
    pub fn title(&self) -> String {
        format!("{}: {}", self.feature, self.name)
    }

    fn read_steps(&mut self, elements: &[Tree]) -> Result<Vec<Step>> {
        elements.iter().map(|element| self.read_step(element)).collect()
    }

    fn read_step(&mut self, element: &Tree) -> Result<Step> {
        match (element.name.as_str(), self.protocol) {
            ("tells", Protocol::Dig) => {
                let nested = |inner, name| Tree::new(name, vec![inner]);
                let accepted = ["ok", "response", "answer"].into_iter().fold(Tree::new("more", Vec::new()), nested);
                Ok(Step::Whole(self.message(element.clone().with("uri", "{kb}")), vec![accepted]))
            }
            ("asks", Protocol::Dig) => {
                let (asks, choices) = with_answers(element)?;
                let numbered = asks.into_iter().zip(1..).map(|(ask, number)| ask.with("id", &format!("q{number}")));
                let asks = Tree { children: numbered.collect(), ..element.clone() };
                Ok(Step::Each(self.message(asks.with("uri", "{kb}")), choices))
            }
            ("requests", Protocol::Owllink) => {
                let (requests, choices) = with_answers(element)?;
                let addressed = requests.into_iter().map(|request| match request.name.as_str() {
                    "GetDescription" | "CreateKB" => request,
                    _ => request.with("kb", "{kb}"),
                });
                Ok(Step::Each(self.message(Tree::new("RequestMessage", addressed.collect())), choices))
            }
            ("post", _) => match with_answers(element)? {
                (messages, mut choices) if messages.len() == 1 && messages[0].children.is_empty() => {
                    expect(&messages[0], "message")?;
                    Ok(Step::Whole(Tree { text: messages[0].text.trim().into(), ..Tree::default() }, choices.remove(0)))
                }
                _ => Err(fault(element, "needs one <message> that holds text, such as a CDATA section")),
            },
            ("together", _) => {
                let mut clients = Vec::new();
                for client in &element.children {
                    expect(client, "client")?;
                    let one = (self.read_steps(&client.children)?, count(client, "rounds")?);
                    clients.extend(std::iter::repeat_n(one, count(client, "copies")?));
                }
                Ok(Step::Together(clients))
            }
            _ => Err(fault(element, &format!("is not a step of a {} case", self.protocol.name()))),
        }
    }

    fn message(&mut self, root: Tree) -> Tree {
        self.needs.extend(needs(&root));
        self.protocol.framed(root)
    }
}

/// Takes apart the children of a step: each request, and the answers that follow it.
fn with_answers(step: &Tree) -> Result<(Vec<Tree>, Vec<Choices>)> {
    let runs = step.children.chunk_by(|_, next| next.name == "answer");
    let pairs = runs.map(|run| match run {
        [request, answers @ ..] if request.name != "answer" && !answers.is_empty() => {
            Ok((request.clone(), answers.to_vec()))
        }
        _ => Err(fault(&run[0], "is not a request followed by at least one <answer>")),
    });
    if step.children.is_empty() { Err(fault(step, "is empty")) } else { pairs.collect() }
}

fn count(element: &Tree, key: &str) -> Result<usize> {
    let count = element.attribute(key).unwrap_or("1").parse().ok().filter(|count| (1..=MAX_REPEATS).contains(count));
    count.ok_or_else(|| fault(element, &format!("needs a number from 1 to {MAX_REPEATS} for {key}")))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(case: &str) -> Result<Vec<Case>> {
        parse(&format!("<cases protocol='dig' feature='f'>\n<case name='n'>{case}</case></cases>"))
    }

    #[test]
    fn a_case_needs_what_it_sends_and_not_what_it_expects() {
        let steps = "<tells><clearKB/><functional><feature name='f'/></functional></tells>
                     <asks><parents><top/></parents><answer><conceptSet/></answer></asks>";
        let needs = &file(&format!("<why>w</why>{steps}")).unwrap()[0].needs;
        assert_eq!(Vec::from_iter(needs), ["ask:parents", "language:feature", "language:top", "tell:functional"]);
    }

    #[test]
    fn a_case_that_could_not_fail_or_gives_no_reason_is_refused() {
        assert!(file("<tells/>").unwrap_err().starts_with("line 2: <case> needs a <why>"));
        assert!(file("<why>w</why><asks>\n<allIndividuals/></asks>").unwrap_err().starts_with("line 3: <allIndiv"));
        assert!(file("<why>w</why><asks/>").is_err());
    }
}
