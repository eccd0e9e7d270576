"""Equilibrium of plane structures: stability, reactions, internal forces and their checks."""
