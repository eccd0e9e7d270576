"""Statically indeterminate structures: the choice of redundants, and one file for each way of finding them."""
