from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

from compliance.presentation import MARKS

register = template.Library()
_MARKS = MARKS | {"refused": "⊘", "queued": "…", "running": "…"}


@register.filter
def badge(verdict: str | None) -> SafeString:
    """A verdict or a status, told by its word and its mark as well as its colour."""
    return format_html(
        '<span class="badge {}"><span aria-hidden="true">{}</span> {}</span>',
        verdict or "",
        _MARKS.get(verdict or "", "–"),
        verdict or "not judged",
    )
