"""How an object gets its look. The GUI puts its function here at start-up, so `model` never imports it."""

from collections.abc import Callable
from typing import Any

VIEW_HOOKS: list[Callable[[Any], None]] = []
