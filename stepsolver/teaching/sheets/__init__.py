"""Homework sheets and exams: variants, the three documents, and exports."""
