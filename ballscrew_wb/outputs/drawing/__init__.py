"""The machining drawing of the screw."""
