"""What the reader should do or know, beside the checks."""
