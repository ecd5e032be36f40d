"""Settings that are given but have no effect on a design, so that none is ignored silently."""

from ballscrew_wb.sizing.design import Design


def unused_settings(design: Design) -> list[str]:
    """Each as `[table] key`."""
    now = design.situation
    return [
        f"[{table.name}] {key}"
        for table in design.axis.tables()
        for key, described in table.settings().items()
        if table.asks_for(key) and (not described.applies(now) or described.overruled(now))
    ]
