"""The drawings of structures, their diagrams and their deflected shapes."""
