"""Cross-sections and the stresses in them."""
