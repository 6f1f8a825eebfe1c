"""The `digd` command, which `python -m digd` runs too."""

import signal
import sys

from ._native import run


def main() -> None:
    # Python's own handler would wait for the command to end.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(run(["digd", *sys.argv[1:]]))


if __name__ == "__main__":
    main()
