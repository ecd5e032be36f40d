"""What measuring the frame and checking the fit cost on a model of 600 solids: python -m benchmarks.clashes"""

import sys

from benchmarks.figures import Figures, in_freecad


def main() -> int:
    figures, found = Figures(), in_freecad("clashing.py", gui=False)
    figures.show("One boolean of each of 600 solids with each part", found["booleans"], "s")
    figures.show("The full check, with a carriage of 20 and nothing remembered", found["plain"], "s")
    figures.judge("  over those booleans", found["plain"] / found["booleans"], "×", most=0.05)
    figures.judge("  with real threads, over plain ones", found["real"] / found["plain"], "×", most=2)
    figures.judge("  obstacles found", found["obstacles"], least=40, most=40)
    figures.show("Measuring the frame, with nothing remembered", found["survey"], "s")
    figures.judge("  over those booleans", found["survey"] / found["booleans"], "×", most=0.05)
    figures.judge("  with 6000 solids, over 600", found["survey_6000"] / found["survey"], "×", most=15)
    figures.show("A recompute after an edit away from the drive", found["distant"], "s")
    return bool(figures.missed)


if __name__ == "__main__":
    sys.exit(main())
