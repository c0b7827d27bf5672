"""Lists and name-value pairs that people type into one box, or one cell of a spreadsheet."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext as _

from core.errors import quoted


def split_words(text: str) -> list[str]:
    return [*dict.fromkeys(filter(None, map(str.strip, text.replace("\n", ";").split(";"))))]


def join_words(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{name}={text}" for name, text in value.items())
    return "; ".join(value) if isinstance(value, list) else value or ""


class _WordsInput(forms.CharField):
    def prepare_value(self, value: Any) -> str:
        return join_words(value)

    def to_python(self, value: Any) -> Any:
        return split_words(super().to_python(value) or "")


class _PairsInput(_WordsInput):
    def to_python(self, value: Any) -> Any:
        pairs = {}
        for word in super().to_python(value):
            name, equals, text = map(str.strip, word.partition("="))
            if not equals or name in pairs:
                raise ValidationError(
                    _("Write {word} as name=value, and each name once.").format(word=quoted(word))
                )
            pairs[name] = text
        return pairs


def _is_short_text(value: Any) -> bool:
    return isinstance(value, str) and 0 < len(value) <= 100 and not set(value) & set(";\n\0")


class WordsField(models.JSONField):
    """A list of texts; with `among`, of those choices."""

    def __init__(
        self, *args: Any, among: Callable[[], list[tuple[str, str]]] | None = None, **options: Any
    ) -> None:
        self.among = among
        options.setdefault("default", list)
        super().__init__(*args, **options)

    def validate(self, value: Any, model_instance: Any) -> None:
        super().validate(value, model_instance)
        if not (isinstance(value, list) and all(map(_is_short_text, value))):
            raise ValidationError(_("Give a list of short texts."))
        if self.among and (strange := set(value) - dict(self.among()).keys()):
            raise ValidationError(
                _("{strange} is not one of the choices.").format(strange=quoted(min(strange)))
            )

    def formfield(self, *args: Any, **options: Any) -> forms.Field:
        common: dict[str, Any] = {
            "label": str(self.verbose_name).capitalize(),
            "help_text": self.help_text,
            "required": not self.blank,
        }
        if self.among:
            return forms.MultipleChoiceField(
                choices=self.among, widget=forms.CheckboxSelectMultiple, **common
            )
        return _WordsInput(**common)


class PairsField(models.JSONField):
    """Texts by name."""

    def __init__(self, *args: Any, **options: Any) -> None:
        options = {"default": dict, "blank": True, **options}
        super().__init__(*args, **options)

    def validate(self, value: Any, model_instance: Any) -> None:
        if not (isinstance(value, dict) and all(map(_is_short_text, [*value, *value.values()]))):
            raise ValidationError(_("Give short texts by name, with no semicolon in them."))

    def formfield(self, *args: Any, **options: Any) -> forms.Field:
        label = str(self.verbose_name).capitalize()
        return _PairsInput(label=label, help_text=self.help_text, required=False)
