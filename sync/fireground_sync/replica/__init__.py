"""One copy of an incident: its events, its clock, and the writing of new events."""
