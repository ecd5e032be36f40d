"""Step 1: the nuts that an axis allows, and the blocks and preloads that each can be had with."""
