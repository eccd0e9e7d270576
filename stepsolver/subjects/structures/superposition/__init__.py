"""Displacements and redundants of a beam from a table of standard cases."""
