"""Puts the board together, with the readings that cross subjects: places, crews and counts."""
