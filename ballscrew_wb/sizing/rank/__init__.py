"""Step 4: the order of the designs, and the reason for it."""
