"""The local web page: a thin front on the same reading, solving, marking and templates."""
