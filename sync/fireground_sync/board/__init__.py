"""The board, and the two ways to touch it: a `Reader` fills it in, and a `Draft` adds to it."""
