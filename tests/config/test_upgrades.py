"""The data folders of earlier versions open whole, as they are and moved to PostgreSQL."""

import re
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from tests.config.installation import Installation
from tests.config.servers import new_database

PACKED = sorted((Path(__file__).parent / "earlier").glob("*.tar.xz"))


@pytest.fixture(params=PACKED or [None], ids=lambda path: path and path.name)
def earlier(request, tmp_path, require):
    require(request.param, "no earlier data folder is kept: python -m tests.config.earlier.make")
    with tarfile.open(request.param) as packed:
        packed.extraction_filter = getattr(tarfile, "data_filter", None)
        packed.extractall(tmp_path / "data")
    return Installation(tmp_path)


def test_it_migrates_verifies_and_opens(earlier):
    command = [sys.executable, "-m", "tests.config.earlier.visit"]
    visit = subprocess.run(command, env=earlier.environment, capture_output=True, text=True)
    assert visit.returncode == 0, visit.stdout + visit.stderr
    assert int(re.search(r"Opened (\d+) pages", visit.stdout)[1]) > 100


def test_its_backup_restores_on_postgresql(postgresql, earlier, tmp_path):
    earlier.run("backup", tmp_path / "backup.zip")
    moved = Installation(tmp_path / "moved", DATABASE_URL=new_database(postgresql))
    assert "Intact" in moved.run("restore", tmp_path / "backup.zip")
    assert moved.run("token", "engineer")  # new rows get new ids
