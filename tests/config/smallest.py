"""The least that an upload needs: a provider, its engineer and a localizer."""

from config.commands.admin import start_django


def create():
    """Returns the engineer's token."""
    from core.models import Organisation, Token, User
    from core.records import registry

    provider = Organisation.objects.create(name="Provider", type="provider", state="UG")
    engineer = User.objects.create(username="engineer", role="engineer", organisation=provider)
    facts = {"category": "I", "frequency": "110.7", "voice": "no", "two_frequency": "no"}
    registry["facilities"].store({"name": "LOC", "kind": "localizer", "facts": facts}, engineer)
    return Token.issue(engineer)


if __name__ == "__main__":
    start_django(migrate=True)
    print(create())
