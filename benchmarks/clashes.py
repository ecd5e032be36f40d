"""What the clash check costs on a model of 600 solids: python -m benchmarks.clashes"""

import sys

from benchmarks.figures import Figures, in_freecad


def main() -> int:
    figures, found = Figures(), in_freecad("clashing.py", gui=False)
    figures.show("One boolean of each of 600 solids with each part", found["booleans"], "s")
    figures.show("Clash check over the whole stroke", found["plain"], "s")
    figures.judge("  over those booleans", found["plain"] / found["booleans"], "×", most=0.08)
    figures.judge("  with real threads, over plain ones", found["real"] / found["plain"], "×", most=2)
    figures.judge("  clashes found", found["clashes"], least=20, most=20)
    return bool(figures.missed)


if __name__ == "__main__":
    sys.exit(main())
