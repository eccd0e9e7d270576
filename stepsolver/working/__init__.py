"""Moves that the derivation of any subject may use: labels, conditions, extremes, sizing and verdicts."""
