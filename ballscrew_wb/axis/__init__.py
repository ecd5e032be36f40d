"""What is asked: the axis and its tables, with each setting described once."""
