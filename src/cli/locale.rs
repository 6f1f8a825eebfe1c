//! The languages that the person at the terminal reads.

use std::env;

/// Language tags, the best liked first, from the variables that POSIX and gettext define.
pub fn languages() -> Vec<String> {
    let set = |name| env::var(name).ok().filter(|value| !value.is_empty());
    let Some(locale) = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(set).and_then(|locale| tag(&locale))
    else {
        return Vec::new();
    };
    set("LANGUAGE").unwrap_or_default().split(':').filter_map(tag).chain([locale]).collect()
}

/// `pt-BR` for `pt_BR.UTF-8`. The locales `C` and `POSIX` have no language.
pub fn tag(locale: &str) -> Option<String> {
    let name = locale.split(['.', '@']).next()?.trim();
    (!["", "C", "POSIX"].contains(&name)).then(|| name.replace('_', "-"))
}
