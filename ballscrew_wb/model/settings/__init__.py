"""An axis's inputs as properties: reading and writing them, and noticing when they change."""
