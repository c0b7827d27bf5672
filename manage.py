#!/usr/bin/env python3
"""Django's management commands; the same as `cnsaudit manage`."""

import sys

from config.cli import main

if __name__ == "__main__":
    sys.exit(main(["manage", *sys.argv[1:]]))
