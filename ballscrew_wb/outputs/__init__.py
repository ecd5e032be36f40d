"""What people read. Everything here takes its numbers from a `Design`."""
