"""The task panels and their widgets."""
