"""What students call the quantities of a structure, how they find them, and how they slip."""
