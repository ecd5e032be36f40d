"""The checks that show only when they fail. A BK17 is 35 mm thick and its cover 9 mm; a BF17 is 23 mm thick."""

from tests.sizing.check_cases.case import Expected, case
from tests.sizing.check_cases.machines import jack, press

DRIVE_END, JOURNAL = 33 + 20 + 23, 23
SPAN = 900 - DRIVE_END - 16 - 5.5  # of a screw of 900 mm, less its ends and the thread within the BF17
# The blocks stand on the plates' inner faces, the BK17 on spacers that clear its cover.
PLATES = {"seat": "inside", "drive_plate": 12, "far_plate": 20}
NEEDED = SPAN + 35 + 9 + 23


@case("frame_fit")
def a_screw_longer_than_its_bed():
    return Expected(press(length=900, seat="bed", seat_length=860), NEEDED, 860, "fail")


@case("frame_fit")
def a_screw_too_long_for_its_plates():
    """The floating bearing takes up 0.5 mm."""
    return Expected(press(length=900, seat_length=868, **PLATES), NEEDED, 868 + 0.5, "fail")


@case("frame_fit")
def a_screw_too_short_for_its_plates():
    return Expected(press(length=900, seat_length=871, **PLATES), NEEDED, 871 - 0.5, "fail")


@case("plate")
def half_of_the_journal_must_stand_out():
    found = press(seat_length=900, **{**PLATES, "drive_plate": 25})
    return Expected(found, 25, DRIVE_END - JOURNAL / 2 - (35 + 9), "fail")


@case("seat_height")
def the_blocks_centre_height():
    return Expected(press(seat="between", seat_height=35), 35, 39, "fail")


@case("seat_height")
def the_nut_clears_the_face_by_a_millimetre():
    """Its round flange is 60 mm across, and a BK12's centre is only 25 mm high."""
    found = jack("HDL Tr20x4", seat="between", seat_height=28, select={"drive_support": "BK12"})
    return Expected(found, 28, 60 / 2 + 1, "fail")


@case("spacing")
def the_blocks_are_widest():
    return Expected(press(screws=2, spacing=80), 80, 86, "fail")


@case("spacing")
def the_nuts_housing_is_widest():
    """A GFD25 is 108 mm wide."""
    return Expected(press(screws=2, spacing=100, select={"nut_housing": True}), 100, 108, "fail")
