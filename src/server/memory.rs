//! How much memory searches may take if the operator does not say.

use std::fs;
use std::path::Path;

/// Half of what the machine has or the process's control group allows, or 4 GiB where neither can be found out.
pub fn default_budget() -> usize {
    let read = |path: &Path| fs::read_to_string(path).unwrap_or_default();
    let groups = read(Path::new("/proc/self/cgroup"));
    let own_group = groups.lines().find_map(|line| line.strip_prefix("0::/")).unwrap_or_default();
    // A limit may be set on any group above the process's own.
    let files =
        Path::new(own_group).ancestors().map(|group| Path::new("/sys/fs/cgroup").join(group).join("memory.max"));
    let files = files.chain(["/sys/fs/cgroup/memory/memory.limit_in_bytes".into()]);
    let limits = files.filter_map(|file| read(&file).trim().parse::<u64>().ok());
    let available = limits.chain(installed(&read(Path::new("/proc/meminfo")))).min();
    usize::try_from(available.map_or(4 << 30, |bytes| bytes / 2)).unwrap_or(usize::MAX / 2)
}

fn installed(meminfo: &str) -> Option<u64> {
    let total = meminfo.lines().find_map(|line| line.strip_prefix("MemTotal:"))?;
    total.trim().strip_suffix("kB")?.trim().parse::<u64>().ok()?.checked_mul(1024)
}

#[cfg(test)]
mod tests {
    #[test]
    fn installed_memory_is_read_in_bytes() {
        assert_eq!(super::installed("MemTotal:        2048 kB\nMemFree:  1 kB\n"), Some(2 << 20));
        assert_eq!(super::installed(""), None);
    }
}
