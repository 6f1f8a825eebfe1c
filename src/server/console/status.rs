//! The KBs with their size, state, warnings and running work. None of these calls starts any reasoning.

use std::cmp::Reverse;

use serde_json::{Value, json};

use super::call::{Call, Result};
use crate::hosting::{Key, Lease, Tenant};
use crate::ontology::Group;
use crate::reasoner::Progress;
use crate::session::{Notes, Snapshot, Work};

/// The most KBs in one answer.
const LISTED: usize = 100;

/// The KBs that the call names or, if it wants and may have them, those of the whole server.
pub fn status(call: &Call, lists_all: bool) -> Result<Value> {
    let (mut kbs, mut missing, mut unlisted) = (Vec::new(), Vec::new(), 0);
    if lists_all && call.flag("all") {
        let mut all = call.context.registry.all();
        all.retain(|kb| *kb.key() != Key::SHARED || is_in_use(kb));
        all.sort_by_cached_key(|kb| (kb.running().is_empty(), Reverse(kb.last_used())));
        unlisted = all.len().saturating_sub(LISTED);
        // Being listed brings no KB back into memory.
        let listed = all.into_iter().take(LISTED).map(|kb| call.context.registry.lease(kb));
        kbs.extend(listed.filter_map(|kb| summary(&kb, kb.is_in_memory()).ok()));
    } else {
        for id in call.arguments["kbs"].as_array().into_iter().flatten().filter_map(Value::as_str).take(LISTED) {
            match call.find(id).and_then(|kb| summary(&kb, true)) {
                Ok(summary) => kbs.push(summary),
                Err(failure) => missing.push(json!({ "id": id, "message": failure.message })),
            }
        }
    }
    Ok(json!({
        "version": env!("CARGO_PKG_VERSION"),
        "maxSize": call.context.policy.limits.max_size,
        "listsAll": lists_all,
        "unlisted": unlisted,
        "kbs": kbs,
        "missing": missing,
    }))
}

fn is_in_use(kb: &Tenant) -> bool {
    kb.axiom_count() > 0 || kb.ready_notes().is_some_and(|notes| !notes.warnings.is_empty()) || !kb.running().is_empty()
}

fn summary(kb: &Lease, looks_inside: bool) -> Result<Value> {
    // A snapshot between an editor's clearing and its telling again would lose the work that the next one reuses.
    let snapshot = (looks_inside && kb.axiom_count() > 0).then(|| kb.snapshot()).transpose()?;
    let notes = if looks_inside { kb.notes()? } else { Notes::default() };
    let snapshot = snapshot.as_deref();
    let signature = snapshot.map(Snapshot::signature);
    let taxonomy = snapshot.and_then(Snapshot::known_taxonomy);
    let state = match snapshot.map(Snapshot::known_consistency) {
        None if !looks_inside && kb.axiom_count() > 0 => "stored",
        None => "empty",
        Some(Some(false)) => "inconsistent",
        Some(_) if taxonomy.is_some() => "classified",
        Some(Some(true)) => "consistent",
        Some(None) => "unchecked",
    };
    let (logic, running) = (snapshot.map_or("", Snapshot::logic), kb.running());
    let title = match (kb.name(), kb.key()) {
        (Some(name), _) if !name.trim().is_empty() => name,
        (_, key) if *key == Key::SHARED => "Default knowledge base".to_owned(),
        (_, key) => format!("{:.200}", key.text()),
    };
    Ok(json!({
        "id": kb.key().id(),
        "title": title,
        "revision": snapshot.map_or(0, Snapshot::revision),
        "axioms": snapshot.map_or(kb.axiom_count(), |snapshot| snapshot.ontology().axioms.len()),
        "classes": signature.map_or(0, |names| names.classes.len()),
        "properties": signature.map_or(0, |names| names.roles.len() + names.data_roles.len()),
        "individuals": signature.map_or(0, |names| names.individuals.len()),
        "logic": logic,
        "state": state,
        "unsatisfiable": taxonomy.map_or(0, |taxonomy| taxonomy.members(Group::BOTTOM).len() - 1),
        "warnings": notes.warnings.len(),
        "latestWarning": notes.warnings.back(),
        "work": Value::from_iter(running.iter().map(progress)),
    }))
}

fn progress(Work { id, description, started, control }: &Work) -> Value {
    let (Progress { stage, done, total }, seconds) = (control.progress(), started.elapsed().as_secs_f64());
    json!({ "id": id, "description": description, "seconds": seconds, "stage": stage, "done": done, "total": total })
}

pub fn warnings(call: &Call) -> Result<Value> {
    Ok(json!({ "warnings": *call.kb()?.notes()?.warnings }))
}

/// Stops a piece of work, whoever began it. Work that has ended meanwhile is no error.
pub fn cancel(call: &Call) -> Result<Value> {
    let id = call.number("work")?;
    call.kb()?.cancel(|work| work.id == id);
    Ok(json!({}))
}

/// Forgets a KB, and stops its work, which could be watched and cancelled no longer.
pub fn release(call: &Call) -> Result<Value> {
    let kb = call.kb()?;
    call.context.registry.release(kb.key())?;
    kb.cancel(|_| true);
    Ok(json!({}))
}
