import os
import signal
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest
from support import ZOO

import digd

COMMAND = Path(sys.executable).with_name("digd")


def run(*arguments, command=(COMMAND,)):
    # Without a PATH there is no Java and no other digd.
    return subprocess.run([*command, *arguments], capture_output=True, text=True, env={"PATH": ""}, check=False)


def test_the_command_has_its_output_and_exit_codes():
    assert "zoo#Lion\t<\thttp://example.org/zoo#Carnivore\n" in run("classify", ZOO, "--format", "tsv").stdout
    calls = [("check", ZOO), ("check", "--coherent", ZOO), ("check", "absent.owl"), ("no-such-command",)]
    assert [run(*call).returncode for call in calls] == [0, 1, 2, 2]
    assert run("--version", command=(sys.executable, "-m", "digd")).stdout == f"digd {digd.__version__}\n"


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_the_server_answers_and_ends_on_ctrl_c(tmp_path):
    command = [COMMAND, "serve", "--listen", "127.0.0.1:0"]
    environment = {**os.environ, "HOME": str(tmp_path), "XDG_DATA_HOME": str(tmp_path)}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        try:
            url = server.stdout.readline().split()[-1]
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert b'name="digd"' in direct.open(url, b"<getIdentifier/>", timeout=60).read()
            server.send_signal(signal.SIGINT)
            assert server.wait(60) == 0
        finally:
            server.kill()
