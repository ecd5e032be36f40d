"""What turns the screw: motors, couplings, belts, and the bracket that carries them."""
