"""What a course needs around a solved problem: sheets, variants, exports and marking."""
