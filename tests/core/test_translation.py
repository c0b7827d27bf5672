import re
import struct
import subprocess
import sys
from pathlib import Path

from tests.config.installation import Installation

TEMPLATES = Path(__file__).parents[2] / "templates"
MARKED_OR_CODE = re.compile(
    r"{% blocktranslate.*?{% endblocktranslate %}|{%.*?%}|{{.*?}}|{#.*?#}|<code>.*?</code>|&\w+;",
    re.DOTALL,
)
SPOKEN = re.compile(r' (?:aria-label|title|placeholder|alt|data-label|data-confirm)="([^"]*)"')
NAMES = {"CNS", "Audit", "SHA", "UTC", "API"}


def test_no_template_has_words_that_are_not_marked():
    unmarked = {}
    for path in TEMPLATES.rglob("*.html"):
        html = MARKED_OR_CODE.sub(" ", path.read_text())
        text = " ".join([re.sub(r"<[^>]*>", " ", html), *SPOKEN.findall(html)])
        if words := set(re.findall(r"[A-Za-z]{2,}", text)) - NAMES:
            unmarked[path.name] = words
    assert unmarked == {}


def catalogue(texts):
    """As msgfmt writes it."""
    pairs = sorted({"": "Content-Type: text/plain; charset=UTF-8\n", **texts}.items())
    strings = [text.encode() for column in zip(*pairs, strict=True) for text in column]
    head = struct.pack("<7I", 0x950412DE, 0, len(pairs), 28, 28 + 8 * len(pairs), 0, 0)
    table, start = b"", len(head) + 8 * len(strings)
    for each in strings:
        table += struct.pack("<2I", len(each), start)
        start += len(each) + 1
    return head + table + b"\0".join(strings) + b"\0"


def test_an_installation_speaks_the_language_of_its_catalogue(tmp_path):
    folder = tmp_path / "data" / "locale" / "fr" / "LC_MESSAGES"
    folder.mkdir(parents=True)
    texts = {"Sign in": "Connexion", "Username or e-mail": "Identifiant ou courriel"}
    (folder / "django.mo").write_bytes(catalogue(texts))
    script = (
        "from django.shortcuts import render; from core.accounts.forms import SignInForm;"
        "print(render(None, 'core/login.html', {'form': SignInForm()}).text)"
    )
    command = [sys.executable, "-m", "config", "manage", "shell", "--command", script]
    environment = Installation(tmp_path, CNSAUDIT_LANGUAGE="fr").environment
    page = subprocess.check_output(command, env=environment, text=True)
    assert all(part in page for part in ('lang="fr"', *texts.values()))
