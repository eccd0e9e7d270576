"""Thin-walled pressure vessels."""
