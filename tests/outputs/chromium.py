"""Debian's Chromium, without a window and without the network."""

import os
import shutil
import subprocess

_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --no-pdf-header-footer"
)


def chromium(page, folder, *options):
    program = shutil.which("chromium")
    assert program, "Chromium is not installed; scripts/test installs it"
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    command = [program, *_FLAGS.split(), *as_root, f"--user-data-dir={folder / 'profile'}", *options, page.as_uri()]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=120).stdout
