"""Settings come from the environment; docs/operations.md lists them. None is needed to start."""

from config.settings.folders import *  # noqa: F403
from config.settings.services import *  # noqa: F403
from config.settings.web import *  # noqa: F403
