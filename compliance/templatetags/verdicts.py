from django import template
from django.utils.safestring import SafeString

from core.badges import Standing
from core.marks import MARKS

register = template.Library()
_TONES = {"refused": "fail", "valid": "pass", "invalid": "warn", "suspect": "fail"}


@register.filter
def badge(word: str | None) -> SafeString:
    """A verdict, a job's status or an upload's validity."""
    word = word or "not judged"
    return Standing(word, word if word in MARKS else _TONES.get(word, "plain")).html()
