from typing import Any

urlpatterns: list[Any] = []
resources: dict[str, Any] = {}
