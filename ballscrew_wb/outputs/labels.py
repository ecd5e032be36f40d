"""What roles, states and results are called for people."""

from ballscrew_wb.text import Text

ROLE_LABELS = {
    "screw": Text("Screw"),
    "nut": Text("Nut"),
    "drive_support": Text("Drive support"),
    "end_support": Text("End support"),
    "bushing": Text("Locking bushing"),
    "drive_cover": Text("Drive end cover"),
    "end_cover": Text("Far end cover"),
}

STATUS_LABELS = {"pass": Text("pass"), "fail": Text("FAIL"), "unrated": Text("not rated")}

PHASE_LABELS = {
    "accelerate": Text("accelerate"),
    "run": Text("run"),
    "decelerate": Text("decelerate"),
    "rest": Text("rest"),
}

RUNOUT_LABELS = {
    "straightness": Text("Straightness"),
    "total_straightness": Text("Straightness over the whole screw"),
    "seat": Text("Run-out of the bearing seats"),
    "journal": Text("Run-out of the drive journal"),
    "shoulder": Text("Axial run-out of the shoulders"),
    "nut_face": Text("Axial run-out of the nut's face"),
    "nut_body": Text("Run-out of the nut's body"),
}

#: The label and the unit of each key of `Design.results`.
RESULTS = {
    "mean_speed_rpm": (Text("Mean speed"), "rpm"),
    "max_speed_rpm": (Text("Top speed"), "rpm"),
    "mean_load_n": (Text("Mean load"), "N"),
    "peak_load_n": (Text("Peak load"), "N"),
    "equivalent_load_n": (Text("Equivalent load, with the load factor"), "N"),
    "support_mean_load_n": (Text("Equivalent load on the support"), "N"),
    "required_rating_n": (Text("Required dynamic rating"), "N"),
    "life_rev": (Text("Life in turns"), ""),
    "life_h": (Text("Life"), "h"),
    "life_km": (Text("Life in travel"), "km"),
    "lead_angle_deg": (Text("Lead angle"), "°"),
    "contact_area_mm2": (Text("Contact area"), "mm²"),
    "pressure_mpa": (Text("Flank pressure"), "MPa"),
    "sliding_speed_m_min": (Text("Sliding speed"), "m/min"),
    "pv": (Text("p·v"), "MPa m/min"),
    "pv_limit": (Text("Permissible p·v"), "MPa m/min"),
    "wear_running_h": (Text("Wear life, running"), "h"),
    "wear_life_h": (Text("Wear life, machine time"), "h"),
    "permissible_speed_rpm": (Text("Permissible speed"), "rpm"),
    "permissible_compression_n": (Text("Permissible compression"), "N"),
    "preload_n": (Text("Preload"), "N"),
    "recommended_preload_n": (Text("Recommended preload"), "N"),
    "lift_off_n": (Text("Lift-off load"), "N"),
    "drag_torque_nm": (Text("Drag torque of the preload"), "N m"),
    "backlash_mm": (Text("Backlash"), "mm"),
    "shaft_stiffness_n_um": (Text("Stiffness of the shaft"), "N/µm"),
    "nut_stiffness_n_um": (Text("Stiffness of the nut"), "N/µm"),
    "bearing_stiffness_n_um": (Text("Stiffness of the bearing"), "N/µm"),
    "stiffness_n_um": (Text("Total stiffness"), "N/µm"),
    "lost_motion_mm": (Text("Lost motion"), "mm"),
    "thermal_growth_um": (Text("Thermal growth over the stroke"), "µm"),
    "lead_compensation_um": (Text("Lead compensation over the stroke"), "µm"),
    "pretension_n": (Text("Pretension"), "N"),
    "efficiency": (Text("Efficiency"), ""),
    "reverse_efficiency": (Text("Efficiency when driven backwards"), ""),
    "inertia_kgm2": (Text("Inertia at the screw"), "kg m²"),
    "inertia_ratio": (Text("Inertia ratio"), ""),
    "screw_torque_nm": (Text("Peak torque at the screw"), "N m"),
    "peak_torque_nm": (Text("Peak torque"), "N m"),
    "rms_torque_nm": (Text("RMS torque"), "N m"),
    "holding_torque_nm": (Text("Holding torque"), "N m"),
    "running_torque_nm": (Text("Running torque"), "N m"),
    "starting_torque_nm": (Text("Starting torque"), "N m"),
    "design_torque_nm": (Text("Torque with allowances"), "N m"),
    "power_kw": (Text("Power"), "kW"),
    "design_power_kw": (Text("Power with allowances"), "kW"),
}

_CHOICES = {
    "fixed-free": Text("fixed-free"),
    "supported-supported": Text("supported-supported"),
    "fixed-supported": Text("fixed-supported"),
    "fixed-fixed": Text("fixed-fixed"),
    "ball": Text("ball"),
    "trapezoidal": Text("trapezoidal"),
    "bronze": Text("bronze"),
    "grease": Text("grease"),
    "oil": Text("oil"),
    "full": Text("full"),
    "partial": Text("partial"),
    "none": Text("none"),
    "right": Text("right hand"),
    "left": Text("left hand"),
    "plain": Text("plain cylinder"),
    "real": Text("real helix"),
    "motion": Text("the motion"),
    "duty": Text("a duty table"),
    "spreadsheet": Text("a spreadsheet"),
}


def choice_label(choice: str) -> str:
    """What one of a setting's choices is called. Names such as BK stay as they are."""
    return str(_CHOICES.get(choice, choice))
