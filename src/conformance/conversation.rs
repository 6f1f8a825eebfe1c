//! Plays the steps of one case to the server, in KBs of its own, and checks each reply.

use std::collections::BTreeMap;
use std::pin::Pin;
use std::sync::Arc;

use tokio::task::JoinSet;

use super::case::{Case, Choices, Step};
use super::http::{Endpoint, Trouble};
use super::matching::is_match;
use super::protocol::Protocol;
use super::tree::Tree;
use crate::syntax::xml::Escaped;

/// The placeholders that stand for KBs, each of which is created when a step first mentions it.
const KBS: [&str; 4] = ["{kb}", "{kb2}", "{kb3}", "{kb4}"];

/// The first reply of a case that was not as expected.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    pub sent: String,
    /// Each permitted answer.
    pub expected: Vec<String>,
    pub received: String,
    /// Whether the server kept the client waiting, or could not be reached.
    pub is_silence: bool,
}

impl Failure {
    pub fn new(sent: impl ToString, expected: &str, received: impl ToString) -> Failure {
        let expected = vec![expected.to_owned()];
        Failure { sent: sent.to_string(), expected, received: received.to_string(), is_silence: false }
    }

    pub fn of_trouble(sent: impl ToString, trouble: &Trouble) -> Failure {
        let is_silence = !matches!(trouble, Trouble::BadReply(_));
        Failure { is_silence, ..Failure::new(sent, "an XML reply with HTTP status 200", trouble) }
    }
}

type Result<T> = std::result::Result<T, Failure>;

/// Plays a case. `unused` is a URI that names no KB.
pub async fn play(endpoint: &Arc<Endpoint>, case: &Case, unused: String) -> Result<()> {
    let values = BTreeMap::from([("{unused}", unused)]);
    let client = Client { endpoint: endpoint.clone(), protocol: case.protocol, values, created: Vec::new() };
    client.run(case.steps.clone(), 1).await
}

struct Client {
    endpoint: Arc<Endpoint>,
    protocol: Protocol,
    /// What each placeholder stands for.
    values: BTreeMap<&'static str, String>,
    /// The KBs that this client created, and so releases.
    created: Vec<String>,
}

impl Client {
    /// Boxed, because a step may run further clients.
    fn run(mut self, steps: Vec<Step>, rounds: usize) -> Pin<Box<dyn Future<Output = Result<()>> + Send>> {
        Box::pin(async move {
            let outcome = self.steps(&steps, rounds).await;
            if !outcome.as_ref().is_err_and(|failure| failure.is_silence) {
                for kb in &self.created {
                    // The case may have released it already, so any reply will do.
                    _ = self.endpoint.post(self.protocol.release_kb(kb).to_string()).await;
                }
            }
            outcome
        })
    }

    async fn steps(&mut self, steps: &[Step], rounds: usize) -> Result<()> {
        for step in steps.iter().cycle().take(steps.len() * rounds) {
            match step {
                Step::Whole(message, choices) => {
                    let sent = self.prepare(message).await?;
                    let reply = self.post(&sent).await?;
                    self.check(&sent, choices, vec![reply])?;
                }
                Step::Each(message, choices) => self.each(message, choices).await?,
                Step::Together(clients) => self.together(clients).await?,
            }
        }
        Ok(())
    }

    async fn each(&mut self, message: &Tree, choices: &[Choices]) -> Result<()> {
        let sent = self.prepare(message).await?;
        let reply = self.post(&sent).await?;
        let requests = self.filled(message).children;
        let (answers, frame) = match self.protocol {
            Protocol::Dig => (by_id(&requests, &reply), "<responses> with the ids of the asks, in their order"),
            Protocol::Owllink => (by_position(&requests, &reply), "<ResponseMessage> with one response per request"),
        };
        let answers = answers.ok_or_else(|| Failure::new(&sent, frame, &reply))?;
        let mut all = requests.iter().zip(choices).zip(answers);
        all.try_for_each(|((request, choices), answer)| self.check(&request.to_string(), choices, answer))
    }

    /// The clients share the KBs that exist so far. Any other that they mention is each one's own.
    async fn together(&self, clients: &[(Vec<Step>, usize)]) -> Result<()> {
        let mut running = JoinSet::new();
        for ((steps, rounds), number) in clients.iter().zip(1u32..) {
            let mut values = self.values.clone();
            values.insert("{n}", number.to_string());
            let client = Client { endpoint: self.endpoint.clone(), values, created: Vec::new(), ..*self };
            running.spawn(client.run(steps.clone(), *rounds));
        }
        running.join_all().await.into_iter().collect()
    }

    /// The text of a message, once the KBs that it mentions exist.
    async fn prepare(&mut self, message: &Tree) -> Result<String> {
        let text = if message.name.is_empty() { message.text.clone() } else { message.to_string() };
        for placeholder in KBS {
            if text.contains(placeholder) && !self.values.contains_key(placeholder) {
                let kb = self.create_kb().await?;
                self.values.insert(placeholder, kb);
            }
        }
        Ok(self.values.iter().fold(text, |text, (key, value)| text.replace(key, &Escaped(value).to_string())))
    }

    async fn create_kb(&mut self) -> Result<String> {
        let sent = self.protocol.create_kb().to_string();
        let reply = self.post(&sent).await?;
        let kb = self.protocol.created_kb(&reply).filter(|kb| self.values.values().all(|other| other != kb));
        let kb = kb.ok_or_else(|| Failure::new(&sent, "a KB with a URI that no other has", &reply))?;
        self.created.push(kb.to_owned());
        Ok(kb.to_owned())
    }

    async fn post(&self, message: &str) -> Result<Tree> {
        self.endpoint.post(message.to_owned()).await.map_err(|trouble| Failure::of_trouble(message, &trouble))
    }

    fn filled(&self, template: &Tree) -> Tree {
        let mut tree = template.clone();
        tree.rewrite(&|element| {
            for text in element.attributes.iter_mut().map(|(_, value)| value).chain([&mut element.text]) {
                self.values.iter().for_each(|(key, value)| *text = text.replace(key, value));
            }
        });
        tree
    }

    fn check(&self, sent: &str, choices: &Choices, answer: Vec<Tree>) -> Result<()> {
        let choices: Vec<Tree> = choices.iter().map(|choice| self.filled(choice)).collect();
        let answer = Tree::new("answer", answer);
        if choices.iter().any(|choice| is_match(choice, &answer)) {
            return Ok(());
        }
        let content = |answer: &Tree| match answer.children.as_slice() {
            [] => "nothing".to_owned(),
            elements => elements.iter().map(Tree::to_string).collect(),
        };
        Err(Failure { expected: choices.iter().map(content).collect(), ..Failure::new(sent, "", content(&answer)) })
    }
}

/// The elements that answer each ask. `toldValues` may have any number, and one error may answer them all.
fn by_id(asks: &[Tree], reply: &Tree) -> Option<Vec<Vec<Tree>>> {
    if let [only] = reply.children.as_slice()
        && only.name == "error"
        && only.attribute("id").is_none()
    {
        return Some(vec![vec![only.clone()]; asks.len()]);
    }
    let mut rest = reply.children.iter().peekable();
    let answers = asks.iter().map(|ask| {
        std::iter::from_fn(|| rest.next_if(|answer| answer.attribute("id") == ask.attribute("id")).cloned()).collect()
    });
    Some(answers.collect()).filter(|_| reply.name == "responses" && rest.next().is_none())
}

fn by_position(requests: &[Tree], reply: &Tree) -> Option<Vec<Vec<Tree>>> {
    let is_whole = reply.name == "ResponseMessage" && reply.children.len() == requests.len();
    is_whole.then(|| reply.children.iter().map(|response| vec![response.clone()]).collect())
}
