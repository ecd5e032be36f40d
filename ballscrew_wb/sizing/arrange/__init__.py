"""Step 2: the loads on each nut, the parts that go with it, and where they all sit."""
