"""Text as people type and save it: names, their spellings, and files' encodings."""
