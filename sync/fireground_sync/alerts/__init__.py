"""What a board and the time call for."""
