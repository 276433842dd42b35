"""Runs the command line, as `python -m voicecontrol`."""

import sys

from voicecontrol.cli import main

if __name__ == "__main__":
    sys.exit(main())
