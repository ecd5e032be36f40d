"""What the working cycle asks of a screw, its support and its motor, for many designs at once."""
