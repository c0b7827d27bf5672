"""Everything that can be found wrong with a rulebook, its worked examples included."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from pydantic import Field, RootModel

from compliance.engine.rulebooks import Rulebook, read_text
from compliance.engine.rules import Rule
from compliance.engine.schema import Spec, Texts, load_spec
from compliance.engine.trials import parse_given, try_values
from core.errors import Refusal


class Example(Spec):
    given: dict[str, str] = {}
    passing: Texts = Field([], alias="pass")
    fail: Texts = []
    inconclusive: Texts = []
    skip: Texts = []

    def expectations(self) -> list[tuple[str, str]]:
        groups = {
            "pass": self.passing,
            "fail": self.fail,
            "inconclusive": self.inconclusive,
            "skip": self.skip,
        }
        return [(value, verdict) for verdict, values in groups.items() for value in values]


class ExampleFile(RootModel[dict[str, list[Example]]]):
    """Examples by rule id."""


def example_files(folder: Path) -> dict[str, str]:
    return {f"examples/{p.name}": read_text(p) for p in sorted(folder.glob("examples/*.yaml"))}


def lint(rulebook: Rulebook, examples: Mapping[str, str], kind: str | None = None) -> list[str]:
    """Each problem names its file and rule. `examples` holds the example files by name."""
    problems = []
    for name in rulebook.table_names if kind is None else []:
        try:
            rulebook.table(name)
        except Refusal as refusal:
            problems.append(str(refusal))
    for each in rulebook.kinds:
        if kind in (None, each):
            try:
                rulebook.rule_set(each)
                file = f"examples/{each}.yaml"
                if file in examples:
                    problems += _run_examples(rulebook, file, examples[file])
            except Refusal as refusal:
                problems += str(refusal).splitlines()
    known = {f"examples/{each}.yaml" for each in rulebook.kinds}
    problems += [f"{file}: there is no rule file of that name" for file in examples.keys() - known]
    return list(dict.fromkeys(problems))


def _run_examples(rulebook: Rulebook, file: str, text: str) -> Iterator[str]:
    for rule_id, examples in load_spec(ExampleFile, text, file).root.items():
        rule = rulebook.find_rule(rule_id)
        if rule is None:
            yield f"{file}: rule {rule_id}: there is no such rule"
            continue
        for example in examples:
            try:
                yield from (
                    f"{file}: rule {rule_id}: {m}" for m in _misses(rulebook, rule, example)
                )
            except Refusal as refusal:
                yield f"{file}: rule {rule_id}: {refusal}"


def _misses(rulebook: Rulebook, rule: Rule, example: Example) -> Iterator[str]:
    given = parse_given(rulebook, rule, example.given)
    for text, expected in example.expectations():
        values = [rule.variable.parse(part) for part in text.split(";")]
        result = try_values(rulebook, rule, values, given)
        found = result.verdict if result else "skip"
        if found != expected:
            reason = f" ({result.reason})" if result and result.reason else ""
            yield f"{text} given {example.given} should be {expected}, and is {found}{reason}"
