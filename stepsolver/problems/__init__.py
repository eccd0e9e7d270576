"""A problem file of any type: read by its subject's reader, and solved."""
