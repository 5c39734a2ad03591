"""The log: one JSON object a line, on standard error."""

import json
import logging
import threading
from datetime import UTC, datetime
from logging.handlers import QueueHandler
from queue import Full, Queue

STANDARD = {*vars(logging.makeLogRecord({})), "message", "color_message"}
MAX_WAITING_LINES = 10_000


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "message": record.getMessage(),
            **{name: value for name, value in vars(record).items() if name not in STANDARD},
        }
        if record.exc_info:
            entry["error"] = self.formatException(record.exc_info)
        return json.dumps(entry, default=str)


class BackgroundLog(QueueHandler):
    """Writes from a thread, because a write blocks while nobody reads, and selecting text pauses
    a Windows console. Lines past the limit are dropped, and counted once the log catches up."""

    def __init__(self, output: logging.Handler, limit: int = MAX_WAITING_LINES) -> None:
        self._waiting: Queue[logging.LogRecord | None] = Queue(limit)
        super().__init__(self._waiting)
        self.setFormatter(JsonLines())
        self._output = output
        self._dropped = 0
        self._counting = threading.Lock()
        self._writer = threading.Thread(target=self._write, name="log", daemon=True)
        self._writer.start()

    def enqueue(self, record: logging.LogRecord) -> None:
        with self._counting:
            try:
                self._waiting.put_nowait(record)
            except Full:
                self._dropped += 1

    def close(self) -> None:
        """Writes what is waiting. `logging` calls this as the process ends."""
        if self._writer.is_alive():
            self._waiting.put(None)
            self._writer.join()
        super().close()

    def _write(self) -> None:
        while record := self._waiting.get():
            self._output.handle(record)
            if self._waiting.empty():
                self._report_dropped()
        self._report_dropped()

    def _report_dropped(self) -> None:
        with self._counting:
            dropped, self._dropped = self._dropped, 0
        if dropped:
            notice = {"levelname": "WARNING", "msg": "log lines were dropped", "lines": dropped}
            self._output.handle(self.prepare(logging.makeLogRecord(notice)))


def start_logging(level: str) -> None:
    handler = BackgroundLog(logging.StreamHandler())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("fireground").setLevel(level.upper())
