"""What roles, states and results are called for people."""

from ballscrew_wb.text import Text

ROLE_LABELS = {
    "screw": Text("Screw"),
    "nut": Text("Nut"),
    "drive_support": Text("Drive support"),
    "end_support": Text("End support"),
    "bushing": Text("Locking bushing"),
}

STATUS_LABELS = {"pass": Text("pass"), "fail": Text("FAIL"), "unrated": Text("not rated")}

#: The label and the unit of each key of `Design.results`.
RESULTS = {
    "mean_speed_rpm": (Text("Mean speed"), "rpm"),
    "max_speed_rpm": (Text("Top speed"), "rpm"),
    "mean_load_n": (Text("Mean load"), "N"),
    "peak_load_n": (Text("Peak load"), "N"),
    "required_rating_n": (Text("Required dynamic rating"), "N"),
    "life_rev": (Text("Life in turns"), ""),
    "life_h": (Text("Life"), "h"),
    "permissible_speed_rpm": (Text("Permissible speed"), "rpm"),
    "permissible_compression_n": (Text("Permissible compression"), "N"),
    "efficiency": (Text("Efficiency"), ""),
    "inertia_kgm2": (Text("Inertia at the screw"), "kg m²"),
    "peak_torque_nm": (Text("Peak torque"), "N m"),
    "rms_torque_nm": (Text("RMS torque"), "N m"),
    "holding_torque_nm": (Text("Holding torque"), "N m"),
    "power_kw": (Text("Power"), "kW"),
}

_CHOICES = {
    "fixed-free": Text("fixed-free"),
    "supported-supported": Text("supported-supported"),
    "fixed-supported": Text("fixed-supported"),
    "fixed-fixed": Text("fixed-fixed"),
    "ball": Text("ball"),
    "right": Text("right hand"),
    "left": Text("left hand"),
    "plain": Text("plain cylinder"),
    "motion": Text("the motion"),
    "duty": Text("a duty table"),
}


def choice_label(choice: str) -> str:
    """What one of a setting's choices is called. Names such as BK stay as they are."""
    return str(_CHOICES.get(choice, choice))
