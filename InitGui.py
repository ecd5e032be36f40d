import sys

if sys.version_info >= (3, 11):  # noqa: UP036 - otherwise Init.py has said what is needed
    from ballscrew_wb.gui.workbench import install

    install()
