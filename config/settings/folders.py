import os
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("CNSAUDIT_DATA") or "data").resolve()
for _folder in (DATA, DATA / "incoming", DATA / "queue"):
    _folder.mkdir(mode=0o700, parents=True, exist_ok=True)
