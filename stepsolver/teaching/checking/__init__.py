"""From students' files to marks and reports."""
