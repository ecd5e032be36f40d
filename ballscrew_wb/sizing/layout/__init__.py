"""Where the parts of a design sit, and how each is held. Nothing is chosen here."""
