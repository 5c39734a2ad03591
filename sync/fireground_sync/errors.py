"""Every error that this package raises on purpose. Each message can be shown to an officer."""


class FiregroundError(Exception):
    """The base of them all."""


class BadEvent(FiregroundError):
    """A line of text is not an event, or breaks a limit."""


class BadAction(FiregroundError):
    """An action cannot be recorded as given. Procedure never raises this: it only warns."""


class BadProfile(FiregroundError):
    """A profile has a mistake."""


class BadDrill(FiregroundError):
    """A drill has a mistake."""


class LinkError(FiregroundError):
    """The server could not be reached, or something else answered in its place."""


class Refused(FiregroundError):
    """The server understood a request and said no."""

    def __init__(self, status: int, reason: str) -> None:
        super().__init__(reason)
        self.status = status
