import json
import os
from pathlib import Path

import pytest

from config.cli import main


@pytest.fixture
def real_files():
    """Files from real equipment. Their licences keep them out of the repository."""
    default = Path(__file__).parents[2] / "shared" / "real"
    folder = Path(os.environ.get("CNSAUDIT_REAL_FILES", default))
    if not folder.is_dir():
        pytest.skip("the real files are absent; CNSAUDIT_REAL_FILES names their folder")
    return folder


@pytest.fixture
def cli(capfd):
    """Runs `cnsaudit` in this process; gives its exit status, output and errors."""

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capfd.readouterr()

    return run


@pytest.fixture
def check_json(cli):
    """The report of `cnsaudit check`. Keywords are facts and settings."""

    def run(*words, kind="localizer", rulebook="ug-nav-2022", **facts):
        sets = [f"--set={name}={value}" for name, value in facts.items()]
        status, out, err = cli(
            "check", *words, "--rulebook", rulebook, "--kind", kind, *sets, "--format", "json"
        )
        assert status != 2, err
        return json.loads(out)

    return run
