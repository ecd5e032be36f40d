"""Holds the verdict to the fitter on many seeded machines: scripts/sweep-frames"""

import argparse
import os
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.freecad.launch import INSIDE, VERSIONS, run_inside

BATCH = 20


def run(name, first, stop, version):
    """How many verdicts pass, of how many; None if the fitter disagrees."""
    with tempfile.TemporaryDirectory() as folder:
        test, seeds = INSIDE / "headless" / name, {"BALLSCREW_SEEDS": f"{first} {stop}"}
        try:
            run_inside(test, Path(folder), gui=False, version=version, variables=seeds, timeout=60 * BATCH)
        except pytest.fail.Exception as failure:
            print(f"Seeds {first} to {stop - 1} on FreeCAD {version}:\n{failure}", flush=True)
            return None
        print(f"Seeds {first} to {stop - 1} on FreeCAD {version} agree.", flush=True)
        report = Path(folder, "report").read_text()
        print(*re.findall(r"(?m)^Seed .*\n", report), sep="", end="", flush=True)
        return tuple(map(int, re.search(r"(\d+) of (\d+) verdicts", report).groups()))


def main():
    parser = argparse.ArgumentParser(prog="scripts/sweep-frames", description=__doc__)
    parser.add_argument("--machines", type=int, default=200)
    parser.add_argument("--seed", type=int, default=0, help="of the first machine")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument(
        "--roomy", action="store_true", help="frames with room for a drive, of which 90 %% must get one"
    )
    asked = parser.parse_args()
    stop = asked.seed + asked.machines
    firsts = enumerate(range(asked.seed, stop, BATCH))
    batches = [(first, min(first + BATCH, stop), VERSIONS[n % len(VERSIONS)]) for n, first in firsts]
    name = "test_roomy_frames.py" if asked.roomy else "test_random_machines.py"
    with ThreadPoolExecutor(asked.jobs) as pool:
        found = list(pool.map(lambda batch: run(name, *batch), batches))
    counts = list(filter(None, found))
    print(f"The fitter agrees with {sum(n for _, n in counts)} verdicts, of which {sum(n for n, _ in counts)} pass.")
    return None in found


if __name__ == "__main__":
    sys.exit(main())
