"""Measurements: each speed is a ratio to a peer in the same run. docs/limits.md reports them."""
