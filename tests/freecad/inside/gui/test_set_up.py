"""The set-up's questions, against an index and a proxy of the test's own, and the warm-up."""

import os

import FreeCAD
import pytest
from hands import answering, run

from ballscrew_wb import model
from ballscrew_wb.gui.warm_up import warm_up
from ballscrew_wb.model import session
from tests.worker.servers import Index, Proxy


@pytest.fixture
def addons():
    group = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Addons")
    yield group
    group.Clear()


@pytest.fixture
def index(monkeypatch):
    """It has no wheels, and FreeCAD has no CadQuery."""
    session.worker().stop()
    for name in list(os.environ):
        if name.startswith("PIP_") or name.lower().endswith("_proxy") or name == "BALLSCREW_PYTHON":
            monkeypatch.delenv(name)
    with Index([]) as server:
        settings = {"CONFIG_FILE": os.devnull, "RETRIES": "0", "INDEX_URL": f"http://{server.address}/simple"}
        for name, value in settings.items():
            monkeypatch.setenv(f"PIP_{name}", value)
        yield server


def test_without_a_lean_wheel_the_full_one_is_offered_and_both_go_through_the_proxy(index, addons):
    with Proxy(index) as proxy, answering("Yes") as messages:
        addons.SetBool("UserProxyCheck", True)
        addons.SetString("ProxyUrl", proxy.address)
        run("SetupCadQuery")
    lean, full, failed = messages
    assert "85 MB" in lean and "no wheel" in full and "450 MB" in full and "no wheel" in failed
    assert proxy.asked == index.asked == ["/simple/cadquery/"] * 2


def test_without_a_network_no_larger_download_is_offered(index):
    index.fault = 503
    with answering("Yes") as messages:
        run("SetupCadQuery")
    assert len(messages) == 2 and "cannot be reached" in messages[1]


def test_only_a_proxy_that_is_switched_on_counts(addons):
    addons.SetString("ProxyUrl", "127.0.0.1:3128")
    assert session.proxy() == ""
    addons.SetBool("UserProxyCheck", True)
    assert session.proxy() == "127.0.0.1:3128"
    addons.SetString("proxy_type", "none")
    addons.SetString("proxy_host", "localhost")
    addons.SetInt("proxy_port", 3129)
    assert session.proxy() == ""
    addons.SetString("proxy_type", "custom")
    assert session.proxy() == "localhost:3129"


def test_without_cadquery_a_warm_up_asks_nothing(axis, index):
    with answering("No") as messages:
        warm_up(axis)
    assert not messages and not index.asked


def test_inserting_straight_after_a_warm_up_uses_its_process(axis, doc):
    session.worker().stop()
    warm_up(axis)
    pid = session.worker().pid
    assert pid and all(part.Shape.Solids for part in model.insert_parts(axis))
    assert session.worker().pid == pid
