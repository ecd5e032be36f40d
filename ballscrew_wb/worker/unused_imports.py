"""Stand-ins for what CadQuery imports and our builders never call. Only the worker's process loads this."""

import sys
from importlib.machinery import ModuleSpec
from importlib.metadata import distributions
from types import ModuleType

from ballscrew_wb.errors import BuildError
from ballscrew_wb.text import tr

_LEFT_OUT = ("vtkmodules", "OCP.IVtkOCC", "OCP.IVtkVTK", "casadi", "nlopt", "ezdxf")


class _StandIn(type):
    """Each is a class, because CadQuery names them in its annotations."""

    def __getattr__(cls, name: str) -> type:
        return _member(cls.__name__, name)

    def __call__(cls, *arguments: object, **keywords: object) -> None:
        raise BuildError(
            tr(
                "{name} is not in the lean CadQuery. Name a Python with the full one in the Ball Screw preferences.",
                name=cls.__name__,
            )
        )


def _member(owner: str, name: str) -> type:
    if name.startswith("_"):  # what Python and its tools probe for
        raise AttributeError(name)
    return _StandIn(f"{owner}.{name}", (), {})


class _Importer:
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        left_out = any(f"{name}.".startswith(f"{package}.") for package in _LEFT_OUT)
        return ModuleSpec(name, self, is_package=True) if left_out else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = lambda name: _member(module.__name__, name)


def stand_in_if_lean() -> None:
    """Call it before CadQuery is imported. A full CadQuery is left as it is."""
    for folder in sys.path:
        if any(distributions(name="cadquery-ocp", path=[folder])):
            return
        if any(distributions(name="cadquery-ocp-novtk", path=[folder])):
            sys.meta_path.insert(0, _Importer())
            return
