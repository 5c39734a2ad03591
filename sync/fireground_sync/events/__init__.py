"""What an event is made of, and the set of them that is a log."""
