"""From a derivation to a page. Rendering calculates nothing that is printed."""
