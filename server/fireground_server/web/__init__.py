"""What every controller shares: how requests are read, and how files are sent."""

API = "/api/v1"
