"""Where an axis, its nut and its datums lie in the model."""
