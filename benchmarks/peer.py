"""Prints the version of bd_warehouse and the seconds that its loose Tr16x4 thread of 1 m takes.

It needs another OCP than CadQuery does, so it runs in an environment of its own.
"""

import time
from importlib.metadata import version

from bd_warehouse.thread import MetricTrapezoidalThread

times = []
for _ in range(2):
    started = time.process_time()
    MetricTrapezoidalThread("16x4", 1000)
    times.append(time.process_time() - started)
print(version("bd_warehouse"), min(times))
