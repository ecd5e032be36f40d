"""What all of the workbench's document objects share: declared properties and no other state."""

from collections.abc import Iterable
from typing import Any, ClassVar, NamedTuple

import FreeCAD

from ballscrew_wb.errors import BallScrewError
from ballscrew_wb.model.frame.container_watch import watch_containers
from ballscrew_wb.model.looks import DRESSERS
from ballscrew_wb.model.migrations.steps import check_format, format_version, migrate
from ballscrew_wb.text import Text

READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8  # FreeCAD's property flags; changing an output touches nothing
RESULT = READ_ONLY | OUTPUT
INTERNAL = HIDDEN | OUTPUT
_LEFT_BEHIND = Text("out of date: the model has changed since this was last computed; recompute the document")


class Property(NamedTuple):
    name: str
    kind: str
    group: str
    tip: Text
    start: Any = None
    choices: tuple[str, ...] = ()
    flags: int = 0
    unit: str = ""  # of an App::PropertyQuantity


class Stateless:
    """Saves nothing: a document holds properties only. FreeCAD's versions ask by different names."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


class Proxy(Stateless):
    #: The value of the object's BallScrewType property, which tells what it is even without this addon.
    type_name: ClassVar[str]

    @classmethod
    def create(cls, doc: Any, name: str) -> Any:
        obj = doc.addObject("Part::FeaturePython", name)
        cls().attach_to(obj)
        return obj

    @classmethod
    def describes(cls, obj: Any) -> bool:
        """Whether `obj` is one of these. A Link to one is not, though it shows the same properties."""
        return obj.TypeId.endswith("Python") and getattr(obj, "BallScrewType", "") == cls.type_name

    def properties(self) -> Iterable[Property]:
        return ()

    def attach_to(self, obj: Any) -> None:
        """Become the object's proxy, and give it the properties that it lacks."""
        common = (
            Property(
                "BallScrewType",
                "App::PropertyString",
                "Base",
                Text("What this object is"),
                self.type_name,
                flags=INTERNAL,
            ),
            Property(
                "FormatVersion",
                "App::PropertyInteger",
                "Base",
                Text("Version of the saved properties"),
                format_version(),
                flags=INTERNAL,
            ),
            Property(
                "Problem",
                "App::PropertyString",
                "Result",
                Text("Why this object is out of date"),
                flags=RESULT,
            ),
        )
        present = set(obj.PropertiesList)
        for declared in (*common, *self.properties()):
            _ensure(obj, declared, declared.name in present)
        migrate(obj)
        if obj.Proxy is not self:
            obj.Proxy = self
        watch_containers()
        for dress in DRESSERS:
            dress(obj)

    def onDocumentRestored(self, obj: Any) -> None:
        was_touched = "Touched" in obj.State
        self.attach_to(obj)
        self.restored(obj)
        if not obj.Problem and self._is_left_behind(obj):
            report(obj, str(_LEFT_BEHIND))
            if hasattr(obj, "Verdict"):
                update(obj, Passes=False, Verdict=obj.Problem)
        if not was_touched:
            obj.purgeTouched()

    def restored(self, obj: Any) -> None:
        """What is left to do once a saved object has all its properties."""

    def matches_model(self, obj: Any) -> bool:
        """Whether a saved object still fits what it was computed from. It changes nothing and builds nothing.

        Without the addon, FreeCAD recomputes the frame and takes our objects for up to date.
        """
        return True

    def mustExecute(self, obj: Any) -> bool:
        """A touch would not do, since FreeCAD clears it once the document is open."""
        return _waits(obj)

    def _is_left_behind(self, obj: Any) -> bool:
        try:
            check_format(obj)
        except BallScrewError:
            return False  # a newer release's object stays as it was saved
        try:
            return _waits(getattr(obj, "Axis", None)) or not self.matches_model(obj)
        except BallScrewError:
            return True


def _waits(obj: Any) -> bool:
    problem = getattr(obj, "Problem", "")
    return bool(problem) and problem in (str(_LEFT_BEHIND), _LEFT_BEHIND.template)


def update(obj: Any, **values: Any) -> None:
    """Set those properties that differ, so that nothing is touched or logged for undo needlessly."""
    for name, value in values.items():
        if getattr(obj, name) != value:
            setattr(obj, name, value)


def report(obj: Any, problem: str) -> None:
    """Show why an object could not be brought up to date; "" when it could.

    Raising from `execute` would print a traceback, and would keep the parts from learning of it.
    """
    if problem and problem != obj.Problem:
        FreeCAD.Console.PrintWarning(f"{obj.Label}: {problem}\n")
    update(obj, Problem=problem)


def _ensure(obj: Any, declared: Property, present: bool) -> None:
    name = declared.name
    if not present:
        obj.addProperty(declared.kind, name, declared.group, str(declared.tip), declared.flags)
    if declared.unit:  # FreeCAD 0.20 forgets it on loading
        setattr(obj, name, FreeCAD.Units.Unit(declared.unit))
    if declared.choices and obj.getEnumerationsOfProperty(name) != list(declared.choices):
        kept = getattr(obj, name) if present else None
        setattr(obj, name, list(declared.choices))
        if kept in declared.choices:
            setattr(obj, name, kept)
    if not present and declared.start is not None:
        setattr(obj, name, declared.start)
