/** @file Keeps asking the server how its KBs are, for as long as a page is shown. */

import { Failure, statusOf } from "./api.js";
import { fill } from "./dom.js";
import { notice } from "./widgets.js";
import { capitalised } from "./words.js";

const BUSY_MS = 400;
const IDLE_MS = 1200;

/**
 * @param {import("./api.js").Calls["status"][0]} request
 * @param {AbortSignal} signal
 * @param {(status: import("./api.js").Status) => void} show
 * @returns {() => void} Asks again at once.
 */
export function watch(request, signal, show) {
  let timer = 0;
  let latest = 0;
  async function poll() {
    clearTimeout(timer);
    if (signal.aborted) return;
    const turn = ++latest;
    const status = await statusOf(request, signal).catch((error) => (error instanceof Failure ? error : null));
    if (!status || turn !== latest) return;
    const isBusy = !(status instanceof Failure) && status.kbs.some((kb) => kb.work.length > 0);
    if (!document.hidden) timer = window.setTimeout(poll, isBusy ? BUSY_MS : IDLE_MS);
    showConnection(status instanceof Failure ? status : null);
    if (!(status instanceof Failure)) show(status);
  }
  document.addEventListener("visibilitychange", poll, { signal });
  signal.addEventListener("abort", () => showConnection(null));
  poll();
  return poll;
}

/** @param {Failure | null} failure */
function showConnection(failure) {
  const banner = document.getElementById("connection");
  // Filling it anew would make a screen reader repeat it at every attempt.
  if (banner && banner.hasChildNodes() !== Boolean(failure)) {
    fill(banner, failure && notice("error", capitalised(failure.message), "The console keeps trying."));
  }
}
