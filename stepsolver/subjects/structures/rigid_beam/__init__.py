"""A rigid beam on elastic bars or springs, solved by the geometry of its movement."""
