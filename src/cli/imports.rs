//! The arguments that say what is read beside the first file.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueHint};

use super::units;
use crate::syntax::imports::{ImportOptions, default_cache};

#[derive(Args)]
pub struct ImportArguments {
    /// Add data or another ontology to the first; may be repeated
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Imports")]
    with: Vec<PathBuf>,
    /// An XML catalog to try before those of the folders; may be repeated
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Imports")]
    catalog: Vec<PathBuf>,
    /// Go on without imports that cannot be had, with a warning; the result may then be incomplete
    #[arg(long, help_heading = "Imports")]
    ignore_missing_imports: bool,
    /// Fetch the imports that are not found here into the cache, which later runs use offline
    #[arg(long, help_heading = "Imports")]
    download: bool,
    /// How long one download may take [default: 10m]
    #[arg(long, value_name = "TIME", value_parser = units::duration, help_heading = "Imports")]
    download_timeout: Option<Duration>,
    /// The folder of the cache [default: $DIGD_CACHE, else digd in the user's folder for caches]
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath, help_heading = "Imports")]
    cache: Option<PathBuf>,
}

impl ImportArguments {
    pub fn options(&self) -> ImportOptions {
        ImportOptions {
            with: self.with.clone(),
            catalogs: self.catalog.clone(),
            ignore_missing: self.ignore_missing_imports,
            download: self.download,
            download_timeout: self.download_timeout,
            cache: self.cache.clone().or_else(default_cache),
            transfer: Default::default(),
        }
    }

    /// The words that make another command read the same files.
    pub fn words(&self) -> Vec<String> {
        let paths = [("--with", &self.with[..]), ("--catalog", &self.catalog), ("--cache", self.cache.as_slice())];
        let pairs = paths
            .into_iter()
            .flat_map(|(flag, paths)| paths.iter().flat_map(move |path| [flag.to_owned(), path.display().to_string()]));
        pairs.chain(self.ignore_missing_imports.then(|| "--ignore-missing-imports".to_owned())).collect()
    }
}
