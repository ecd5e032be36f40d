"""What all documents share: the preferences and the one worker."""

import atexit
import logging
from functools import cache
from pathlib import Path
from typing import Any

import FreeCAD

from ballscrew_wb.worker.cache import DEFAULT_LIMIT_MB, ShapeCache
from ballscrew_wb.worker.client import Worker
from ballscrew_wb.worker.interpreters import candidates


def preferences() -> Any:
    return FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/BallScrew")


def home() -> Path:
    """The workbench's own folder. It is outside the addon's, so an update keeps it."""
    return Path(FreeCAD.getUserAppDataDir(), "BallScrew")


@cache
def worker() -> Worker:
    shapes = ShapeCache(home() / "cache", preferences().GetInt("CacheLimit", DEFAULT_LIMIT_MB))
    started = Worker(lambda: candidates(home(), preferences().GetString("Python", "")), shapes)
    atexit.register(started.stop)
    return started


def proxy() -> str:
    """The proxy that is typed into the Addon Manager's preferences. The system's own is found by pip."""
    addons = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Addons")
    if kind := addons.GetString("proxy_type", ""):  # a newer Addon Manager, which may leave the old keys behind
        host = addons.GetString("proxy_host", "")
        return f"{host}:{addons.GetInt('proxy_port', 8080)}" if kind == "custom" and host else ""
    return addons.GetString("ProxyUrl", "") if addons.GetBool("UserProxyCheck", False) else ""


class _Notices(logging.Handler):
    """What the readers of tables remark on goes to FreeCAD's report view."""

    def emit(self, record: logging.LogRecord) -> None:
        FreeCAD.Console.PrintWarning(record.getMessage() + "\n")


@cache
def show_notices() -> None:
    logging.getLogger("ballscrew_wb").addHandler(_Notices())
