"""Every built-in rule, through the engine, just inside and just outside each of its bounds."""

from contextlib import suppress
from decimal import Decimal
from functools import cache

import numpy as np
import pytest

from compliance.engine.conditions import possibilities
from compliance.engine.formulas import Unworkable
from compliance.engine.limits import Grid, NumericLimit
from compliance.engine.lint import ExampleFile, example_files, lint
from compliance.engine.rulebooks import BUILT_IN, built_in, built_in_keys
from compliance.engine.schema import load_spec
from compliance.engine.trials import parse_given, try_values
from core.quantities import DATE, Quantity

FILES = [(key, kind) for key in built_in_keys() for kind in built_in(key).kinds]


@cache
def examples_of(key, kind):
    text = example_files(BUILT_IN / key).get(f"examples/{kind}.yaml")
    return load_spec(ExampleFile, text, kind).root if text else {}


def holds(condition, scope):
    try:
        return bool(np.all(condition.holds(scope)))
    except Unworkable:
        return False


def candidates(variable, conditions, scope, known):
    yield from (given[variable.name] for given in known if variable.name in given)
    edges = []
    for condition in conditions:
        with suppress(Unworkable):
            edges += condition.edges(scope) if condition.variable is variable else []
    for value in possibilities(variable, edges):
        yield (
            value
            if isinstance(value, str)
            else Quantity(Decimal(f"{value.value:.12g}"), value.unit)
        )


def case_for(rule, known):
    """Facts and contexts under which the rule applies, drawing on the file's examples."""
    conditions = [c for c in rule.when if not (rule.on_facts and c.variable is rule.variable)]
    for scope in map(dict, [{}, *known]):
        for condition in conditions:
            own = [c for c in rule.conditions if c.variable is condition.variable]
            for value in candidates(condition.variable, own, scope, known):
                if not all(holds(c, scope) for c in own):
                    scope[condition.name] = value
        if all(
            holds(c, scope) for c in [*conditions, *(c for c in rule.within if c.name in scope)]
        ):
            return scope
    raise AssertionError(f"{rule.id}: no case was found in which it applies")


def probes(rule, scope):
    """(value, whether it is inside), worked out from the bands in Decimal."""
    bands = rule.limit.form.bands(scope)

    def admitted(value):
        def room(bound, sign, strict):
            if bound is None:
                return True
            distance = sign * (Decimal(f"{bound.floats(value.unit):.15g}") - value.value)
            return distance > 0 if strict else distance >= 0

        return any(
            room(b.lower, -1, b.lower_strict) and room(b.upper, 1, b.upper_strict) for b in bands
        )

    least, greatest = rule.variable.possible
    for band in {id(band): band for band in (bands[0], bands[-1])}.values():
        for bound in filter(None, (band.lower, band.upper)):
            figure = Decimal(f"{float(bound.value):.15g}")
            step = 1 if bound.unit is DATE else (abs(figure) or 1) * Decimal("1e-11")
            for offset in (
                (-step, step, 0) if bound.is_exact and figure == bound.value else (-step, step)
            ):
                value = Quantity(figure + offset, bound.unit)
                number = value.floats(rule.variable.output_unit)
                if not (
                    (least and number < float(least.value))
                    or (greatest and number > float(greatest.value))
                ):
                    yield value, admitted(value)


@pytest.mark.parametrize("key", built_in_keys())
def test_rulebook_is_valid_and_its_worked_examples_hold(key):
    assert lint(built_in(key), example_files(BUILT_IN / key)) == []


@pytest.mark.parametrize(("key", "kind"), FILES)
def test_a_limit_that_is_not_one_fixed_band_has_examples_on_both_sides(key, kind):
    lacking = []
    for rule in built_in(key).rules(kind):
        examples = examples_of(key, kind).get(rule.id, [])
        both_sides = any(e.passing for e in examples) and any(e.fail for e in examples)
        if not (rule.limit.fixed_band() or both_sides):
            lacking.append(rule.id)
    assert lacking == []


@pytest.mark.parametrize(("key", "kind"), FILES)
def test_every_bound(key, kind):
    rulebook, wrong = built_in(key), []
    rules = rulebook.rules(kind)
    cases = {
        rule_id: [
            (parse_given(rulebook, rules[0], e.given), e.passing and e.fail) for e in examples
        ]
        for rule_id, examples in examples_of(key, kind).items()
    }
    known = [given for each in cases.values() for given, _ in each]
    for rule in rules:
        if not isinstance(rule.limit.form, NumericLimit) or isinstance(rule.limit.form, Grid):
            continue  # these have no bound, and the test above holds them to examples
        own = [given for given, _ in sorted(cases.get(rule.id, []), key=lambda case: not case[1])]
        scope = case_for(rule, known) if rule.limit.fixed_band() else own[0]
        outcomes = set()
        for value, inside in probes(rule, scope):
            result = try_values(rulebook, rule, [value], scope)
            outcomes.add(inside)
            expected = "pass" if inside else "fail"
            if rule.decides not in ("both", expected):
                expected = "inconclusive"
            if (result and result.verdict) != expected:
                wrong.append(f"{rule.id}: {value} given {scope} is {result and result.verdict}")
        if outcomes != {True, False}:
            wrong.append(f"{rule.id}: no possible value lies on one side of it")
    assert wrong == []
