"""A whole installation as one ZIP file, which either database and any later version can restore.

manifest.json    the format, the migrations applied, and how many rows and files there are
tables/NAME      a JSON list for each row, in the columns of those migrations
evidence/SHA256  each stored file

The secret key stays out: only sessions rest on it, and a stolen backup must not open those.
"""

FORMAT = 1
MANIFEST, TABLES, EVIDENCE = "manifest.json", "tables/", "evidence/"
