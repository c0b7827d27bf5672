"""The real settings, on a data folder of the tests' own."""

import atexit
import os
import shutil
import tempfile

os.environ["CNSAUDIT_DATA"] = tempfile.mkdtemp(prefix="cnsaudit-test-")
for _name in ("REDIS_URL", "CNSAUDIT_EVIDENCE", "CNSAUDIT_STORAGE", "CNSAUDIT_SMTP_URL"):
    os.environ.pop(_name, None)
# Only ever the throwaway server that `python -m tests.on_services` starts.
os.environ["DATABASE_URL"] = os.environ.get("CNSAUDIT_TEST_POSTGRESQL", "")
os.environ["CNSAUDIT_LOG"] = "text"
atexit.register(shutil.rmtree, os.environ["CNSAUDIT_DATA"], ignore_errors=True)

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
PDF_WAIT_SECONDS = 0
