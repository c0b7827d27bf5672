"""A whole installation as one ZIP file, which either database and any later version can restore.

manifest.json    the format, the migrations applied, and how many rows and files there are
tables/NAME      a JSON list for each row, in the columns of those migrations
evidence/SHA256  each stored file
secret-key       unless the environment gives it
"""

import hashlib
import os

from django.conf import settings

FORMAT = 1
MANIFEST, TABLES, EVIDENCE, KEY = "manifest.json", "tables/", "evidence/", "secret-key"


def key_is_given() -> bool:
    return bool(os.environ.get("CNSAUDIT_SECRET_KEY"))


def key_fingerprint() -> str:
    salt = b"cnsaudit backup"
    return hashlib.pbkdf2_hmac("sha256", settings.SECRET_KEY.encode(), salt, 100_000).hex()
