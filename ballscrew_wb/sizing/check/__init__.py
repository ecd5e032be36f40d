"""Step 3: the checks. Each is defined once, with its label, its comparison and its working for the report."""
