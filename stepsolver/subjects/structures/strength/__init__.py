"""Stresses in the members, and the least section."""
