from PySide6.QtCore import *  # noqa: F403
