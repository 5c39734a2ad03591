"""Which events stand: registers, sight, undo, and the rule for dangers."""
