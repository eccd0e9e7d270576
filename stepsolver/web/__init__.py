"""The web page, served or as a site: a thin front on the same reading, solving, marking and templates."""
