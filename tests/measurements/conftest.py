import pytest
from openpyxl import Workbook

from measurements.readers import read
from measurements.sources import Source


@pytest.fixture
def source(tmp_path):
    def save(content, kind="localizer", **known):
        path = tmp_path / "evidence"
        if isinstance(content, Workbook):
            content.save(path)
        else:
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return Source(path, "file", kind, **known)

    return save


@pytest.fixture
def load(source):
    return lambda *content, **known: read(source(*content, **known))
