"""Exact values on SymPy's polynomial rings, with their signs, integrals, roots and linear systems."""
