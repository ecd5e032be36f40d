"""Step 2: chooses the parts that go with each nut."""
