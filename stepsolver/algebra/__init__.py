"""Exact arithmetic, calculus, linear systems, signs and roots. Knows nothing of structures."""
