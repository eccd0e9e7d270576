"""Marks a student's values against a derivation. Each subject adds its own names, routes and slips."""
