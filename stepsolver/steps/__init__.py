"""A derivation as data: formulas, equations, steps and pictures. No LaTeX and no English."""
