"""Long reasoning leaves Python free, and can be stopped in three ways."""

import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import hard_problem

import digd


def test_a_time_limit_is_an_exception():
    hard = digd.Ontology.parse(hard_problem(), timeout=0.05)
    with pytest.raises(TimeoutError) as raised:
        hard.is_consistent()
    assert isinstance(raised.value, digd.LimitError)
    hard.timeout = None
    assert hard.timeout is None


def test_another_thread_watches_edits_and_cancels():
    hard = digd.Ontology.parse(hard_problem(), timeout=120)
    assert hard.progress() is None
    with ThreadPoolExecutor() as pool:
        answer = pool.submit(hard.is_consistent)
        while not answer.done() and not ((progress := hard.progress()) and progress.stage):
            time.sleep(0.01)
        assert hard.tell("i Type Nothing") == 1
        hard.cancel()
        with pytest.raises(digd.CancelledError):
            answer.result()
    assert (hard.progress(), hard.is_consistent()) == (None, False)


INTERRUPTED = """
import digd, sys, threading, time
hard = digd.Ontology.load(sys.argv[1], timeout=120)
def announce():
    while not ((progress := hard.progress()) and progress.stage):
        time.sleep(0.01)
    print("reasoning", flush=True)
threading.Thread(target=announce).start()
try:
    hard.is_consistent()
except KeyboardInterrupt:
    # Work that went on would use the processor during every pause.
    for _ in range(100):
        before = time.process_time()
        time.sleep(0.3)
        if time.process_time() - before < 0.005:
            print("stopped")
            break
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_stops_the_reasoning(tmp_path):
    (tmp_path / "hard.ofn").write_text(hard_problem())
    with subprocess.Popen(
        [sys.executable, "-c", INTERRUPTED, tmp_path / "hard.ofn"],
        stdout=subprocess.PIPE,
        text=True,
        # A shell starts its background jobs with the signal ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        assert child.stdout.readline() == "reasoning\n"
        child.send_signal(signal.SIGINT)
        assert (child.stdout.read(), child.wait()) == ("stopped\n", 0)
