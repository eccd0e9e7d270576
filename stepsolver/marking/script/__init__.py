"""Reads a student's script: lines into statements, and statements into names, arithmetic, units and direction words."""
