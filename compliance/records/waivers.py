from django.core.exceptions import ValidationError

from compliance.engine.limit_syntax import parse_limit
from compliance.models import GrantedWaiver
from compliance.services import checks
from compliance.services.library import rulebooks_for
from core.errors import Refusal, unknown
from core.models import User
from core.notices import notify
from core.records import RecordType, register


@register
class Waivers(RecordType):
    model = GrantedWaiver
    slug = "waivers"
    group = "Oversight"
    intro = "A reading that fails inside one comes out exempt. Earlier checks stay as they were."
    fields = (
        "facility",
        "reference",
        "rulebook_key",
        "rules",
        "first_day",
        "last_day",
        "alternative_limit",
        "conditions",
    )
    fixed = ("facility",)
    key = ("facility", "reference")
    columns = ("reference", "facility", "rules", "first_day", "last_day")
    search = ("reference", "facility__name", "rules")
    filters = ("facility", "last_day")
    write_action = "approve"

    def validate(self, waiver: GrantedWaiver, user: User) -> None:
        kind = waiver.facility.kind
        books = {
            book.key: book for book in rulebooks_for(waiver.owner.state, kind, waiver.first_day)
        }
        if waiver.rulebook_key not in books:
            raise ValidationError(
                {"rulebook_key": f"This facility comes under {', '.join(books) or 'none'}."}
            )
        rule_set = books[waiver.rulebook_key].rule_set(kind)
        rules = {rule.id: rule for rule in rule_set.rules}
        for rule_id in waiver.rules:
            if rule_id not in rules:
                raise Refusal(unknown("rule", rule_id, rules))
            if waiver.alternative_limit:
                parse_limit(waiver.alternative_limit, rules[rule_id].variable, rule_set.vocabulary)

    def after_save(self, waiver: GrantedWaiver, before: GrantedWaiver | None, user: User) -> None:
        checks.check_facts(waiver.facility)
        notify(
            waiver.owner.users.all(),
            f"{waiver} is recorded for {waiver.facility}.",
            waiver.get_absolute_url(),
        )
