"""Step 5: when nothing passes, what to change."""
