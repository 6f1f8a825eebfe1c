//! Downloaded documents on disk: one file for each URL, named by it, with the bytes as they came.
//!
//! Users keep this folder from one release to the next, so its layout is fixed.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// What a document is wanted as. A server may answer one URL with either.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Ontology,
    Context,
}

/// `DIGD_CACHE`, or else `digd` in the user's folder for caches.
pub fn default_cache() -> Option<PathBuf> {
    let named = |variable| env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    let usual = || match env::consts::OS {
        "windows" => named("LOCALAPPDATA"),
        "macos" => Some(env::home_dir()?.join("Library/Caches")),
        _ => Some(env::home_dir()?.join(".cache")),
    };
    named("DIGD_CACHE").or_else(|| Some(named("XDG_CACHE_HOME").or_else(usual)?.join("digd")))
}

/// Where the document at a URL is kept.
///
/// Capitals are percent-encoded too, since some file systems ignore case. A long name is cut into folders.
pub fn path(cache: &Path, purpose: Purpose, url: &str) -> PathBuf {
    const LONGEST: usize = 200;
    let encoded = |byte: u8| match byte {
        b'a'..=b'z' | b'0'..=b'9' | b'.' | b'-' | b'_' => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    let mut name: String = url.bytes().map(encoded).collect();
    let mut path = cache.join(if purpose == Purpose::Context { "contexts" } else { "imports" });
    while name.len() > LONGEST {
        let rest = format!("+{}", name.split_off(LONGEST));
        path.push(std::mem::replace(&mut name, rest) + "+");
    }
    path.join(name)
}

/// Writes a file so that another process sees all of it or none.
pub fn store(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let partial = path.with_file_name(format!(
        ".{:016x}.part",
        getrandom::u64().map_err(|error| io::Error::other(error.to_string()))?
    ));
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let write = || {
        let mut file = fs::File::create(&partial)?;
        io::Write::write_all(&mut file, bytes)?;
        file.sync_all()?;
        fs::rename(&partial, path)
    };
    write().inspect_err(|_| _ = fs::remove_file(&partial))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_layout_is_as_the_manual_gives_it() {
        let at = |purpose, url: &str| path(Path::new("c"), purpose, url);
        assert_eq!(at(Purpose::Ontology, "http://e.org/A.owl"), Path::new("c/imports/http%3A%2F%2Fe.org%2F%41.owl"));
        assert_eq!(at(Purpose::Context, "https://e.org"), Path::new("c/contexts/https%3A%2F%2Fe.org"));
        let start = "a".repeat(200);
        assert_eq!(at(Purpose::Ontology, &format!("{start}..")), Path::new(&format!("c/imports/{start}+/+..")));
    }
}
