"""Carries events between replicas: by repeated sync requests, or in a file."""
