"""Marking a hand calculation, and naming the slip in it."""
