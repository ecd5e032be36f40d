"""The sweep's command line."""

import argparse
import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from tests.proof.cases import Batch, batches, fitted_batches, sample
from tests.proof.result import Result
from tests.proof.sweep import run_batch


def _matching(batch: Batch, text: str) -> Batch:
    designs = tuple(design for design in batch.designs if text in design[0])
    return Batch(designs, tuple(record for record in batch.loose if text in record.part))


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/sweep", description="Build and check the catalogue's designs.")
    parser.add_argument("--sample", type=int, metavar="N", help="only N designs and N loose parts, drawn at random")
    parser.add_argument("--seed", type=int, default=0, help="of the sample")
    parser.add_argument("--only", default="", metavar="TEXT", help="only designs and parts whose name contains TEXT")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="processes to use")
    options = parser.parse_args()
    started, result = time.monotonic(), Result()
    chosen = [sample(options.seed, options.sample)] if options.sample else [*batches(), *fitted_batches()]
    chosen = [batch for batch in (_matching(batch, options.only) for batch in chosen) if batch.designs or batch.loose]
    if not chosen:
        parser.error(f'no design or part has "{options.only}" in its name')
    with ProcessPoolExecutor(options.jobs, get_context("spawn")) as pool:
        for done, found in enumerate(pool.map(run_batch, chosen), start=1):
            print(f"{done}/{len(chosen)}", *sorted(found.faults - result.faults), sep="\n  ", file=sys.stderr)
            result.add(found)
    print(result, f"in {(time.monotonic() - started) / 60:.1f} min")
    return 1 if result.faults else 0


if __name__ == "__main__":
    sys.exit(main())
