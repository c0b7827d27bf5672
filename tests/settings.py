"""The real settings, on a data folder of the tests' own."""

import atexit
import os
import shutil
import tempfile

os.environ["CNSAUDIT_DATA"] = tempfile.mkdtemp(prefix="cnsaudit-test-")
os.environ.pop("REDIS_URL", None)
atexit.register(shutil.rmtree, os.environ["CNSAUDIT_DATA"], ignore_errors=True)

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
PDF_WAIT_SECONDS = 0
