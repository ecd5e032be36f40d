"""One of the user's own parts, and the columns that describe it."""

from dataclasses import dataclass, fields

from ballscrew_wb.catalog.nuts import MATERIALS, Nut
from ballscrew_wb.errors import InputError, nearest_hint
from ballscrew_wb.inputs.tables.headers import Field, Vocabulary
from ballscrew_wb.mechanics.sliding import iso_root_mm
from ballscrew_wb.sizing.shortlist.custom_screw import own_screw
from ballscrew_wb.text import tr

_NUT_MM = 999  # no size of a nut reaches a metre, so 12.825 is never twelve thousand

PARTS = Vocabulary(
    {
        "maker": Field("text", "manufacturer, brand", "fabricante, marca"),
        "series": Field("text", "", "serie"),
        "size": Field("text", "", "tamaño, medida"),
        "kind": Field("text", "", "tipo"),
        "material": Field("text", "nut material", "material de la tuerca"),
        "hands": Field("text", "hand", "sentido, mano"),
        "diameter": Field("length", "nominal diameter", "diámetro, diámetro nominal", _NUT_MM),
        "lead": Field("length", "", "paso, avance", _NUT_MM),
        "starts": Field("count", "", "entradas", 20),
        "root_diameter": Field("length", "core diameter", "diámetro de fondo, diámetro del núcleo", _NUT_MM),
        "max_length": Field("length", "maximum length", "longitud máxima"),
        "dynamic_rating": Field("force", "dynamic load rating, Ca", "carga dinámica, capacidad dinámica"),
        "static_rating": Field("force", "static load rating, C0a, Coa", "carga estática, capacidad estática"),
        "stiffness": Field("stiffness", "rigidity", "rigidez"),
        "dn_limit": Field("dn", "dn", "límite dn"),
        "backlash": Field("length", "axial play", "juego, juego axial, holgura", _NUT_MM),
        "body_diameter": Field("length", "nut diameter", "diámetro del cuerpo, diámetro de la tuerca", _NUT_MM),
        "length": Field("length", "nut length", "longitud, longitud de la tuerca", _NUT_MM),
        "flange_diameter": Field("length", "", "diámetro de la brida", _NUT_MM),
        "flange_thickness": Field("length", "", "espesor de la brida", _NUT_MM),
        "flats": Field("length", "across flats", "entre caras", _NUT_MM),
        "bolt_circle": Field("length", "", "círculo de taladros", _NUT_MM),
        "hole_diameter": Field("length", "", "diámetro de taladros", _NUT_MM),
        "hole_angles": Field("text", "", "ángulos de taladros"),
        "source": Field("text", "", "fuente"),
        "note": Field("text", "", "nota"),
    },
    example="maker, series, size, diameter [mm], lead [mm], …",
    weighty="rating load carga capacidad",
)


@dataclass(frozen=True, kw_only=True)
class OwnPart:
    """One row. Its columns are part of the public interface."""

    maker: str
    series: str = ""
    size: str
    kind: str = "ball"
    material: str = "bronze"  # of a trapezoidal nut
    hands: tuple[str, ...] = ("right",)
    diameter: float
    lead: float
    starts: int = 1
    root_diameter: float | None = None  # a trapezoidal screw's follows from ISO 2904
    max_length: float | None = None
    dynamic_rating: float | None = None
    static_rating: float | None = None
    stiffness: float | None = None
    dn_limit: float | None = None
    backlash: float | None = None
    body_diameter: float
    length: float
    flange_diameter: float = 0.0
    flange_thickness: float = 0.0
    flats: float = 0.0
    bolt_circle: float = 0.0
    hole_diameter: float = 0.0
    hole_angles: tuple[float, ...] = ()
    source: str = "user"
    note: str = ""

    def __post_init__(self) -> None:
        if self.kind == "ball" and not self.root_diameter:
            raise InputError(tr("{name} is missing", name="root_diameter"))
        if not self.root_diameter and iso_root_mm(self.diameter, self.lead / self.starts) < 1:
            raise InputError("lead " + tr("is too coarse for this diameter; give the number of starts"))
        if self.kind == "trapezoidal" and self.material not in MATERIALS:
            hint = nearest_hint(self.material, MATERIALS)
            raise InputError("material " + tr('is "{value}"; {hint}', value=self.material, hint=hint))
        flange = {name: getattr(self, name) for name in ("flange_diameter", "flange_thickness", "bolt_circle")}
        if any(flange.values()) and not all(flange.values()):
            raise InputError(tr("{name} is missing", name=min(flange, key=flange.__getitem__)))
        order = ["root_diameter", "diameter", "body_diameter"]
        if self.flange_diameter:
            order += ["bolt_circle", "flange_diameter"]
        sizes = [0.0, *(size for name in order if (size := getattr(self, name)) is not None)]
        if self.length <= self.flange_thickness:
            order, sizes = ["flange_thickness", "length"], [self.flange_thickness, self.length]
        if sizes != sorted(set(sizes)):
            raise InputError(tr("its sizes must be above 0 and grow in this order: {names}", names=", ".join(order)))

    def as_nut(self) -> Nut:
        sliding = self.kind == "trapezoidal"
        screw = own_screw(
            self.maker,
            self.kind,
            self.diameter,
            self.lead,
            self.starts,
            self.root_diameter,
            None,
            max_length=self.max_length,
        )
        shared = {item.name: getattr(self, item.name) for item in fields(Nut) if hasattr(self, item.name)}
        shared["material"] = self.material if sliding else "steel"
        return Nut(screw=screw, style="flange" if self.flange_diameter else "cylinder", **shared)
