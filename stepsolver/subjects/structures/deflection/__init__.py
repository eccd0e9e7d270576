"""Displacements of structures, one file for each method."""
