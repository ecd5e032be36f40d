"""What a sweep found."""

from collections import defaultdict
from dataclasses import dataclass, field


@dataclass
class Result:
    faults: set[str] = field(default_factory=set)
    notes: set[str] = field(default_factory=set)  # on the tables, where no model could agree with them
    seen: defaultdict[str, set[object]] = field(default_factory=lambda: defaultdict(set))
    ratios: defaultdict[str, set[tuple[float, str]]] = field(default_factory=lambda: defaultdict(set))

    def expect(self, holds: object, name: str, fault: str) -> None:
        if not holds:
            self.faults.add(f"{name}: {fault}")

    def compare(self, what: str, name: str, ratio: float, margin: float) -> None:
        self.ratios[what].add((ratio, name))
        self.expect(abs(ratio - 1) <= margin, name, f"{what} is {ratio:.3f}")

    def add(self, other: "Result") -> None:
        self.faults |= other.faults
        self.notes |= other.notes
        for key, items in other.seen.items():
            self.seen[key] |= items
        for key, pairs in other.ratios.items():
            self.ratios[key] |= pairs

    def __str__(self) -> str:
        lines = [f"{len(items):6} {what}" for what, items in sorted(self.seen.items())]
        for what, pairs in sorted(self.ratios.items()):
            (low, lowest), (high, highest) = min(pairs), max(pairs)
            lines.append(f"{what}: {low:.5f} ({lowest}) to {high:.5f} ({highest})")
        lines += [f"Note: {note}" for note in sorted(self.notes)]
        lines += [f"FAULT: {fault}" for fault in sorted(self.faults)]
        return "\n".join([*lines, f"{len(self.faults)} faults"])
