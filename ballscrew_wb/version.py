"""The release's number. package.xml repeats it."""

__version__ = "0.3.0"
