from PySide6.QtGui import *  # noqa: F403
from PySide6.QtWidgets import *  # noqa: F403
