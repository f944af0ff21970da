import errno
import json
import logging
import sys

from api.http.logs import JsonLines, log, log_request

FIELDS = {"request_id": "1", "route": 'a "line"\nand è', "caller": None}


def test_a_requests_line_is_the_one_that_logging_would_write(caplog, capsys):
    caplog.set_level(logging.INFO, log.name)
    log.info("request", extra={"fields": FIELDS})
    log_request(FIELDS)
    (line,) = capsys.readouterr().err.splitlines()
    direct, formatted = json.loads(line), json.loads(JsonLines().format(caplog.records[0]))
    assert direct.pop("time").endswith("+00:00") and formatted.pop("time").endswith("+00:00")
    assert [*direct.items()] == [*formatted.items()]


def test_at_the_level_of_warnings_a_request_has_no_line(caplog, capsys):
    caplog.set_level(logging.WARNING, log.name)
    log_request(FIELDS)
    assert capsys.readouterr().err == ""


def test_a_log_that_cannot_be_written_stops_no_call(caplog, monkeypatch):
    class Full:
        def write(self, _text):
            raise OSError(errno.ENOSPC, "No space left on device")

    caplog.set_level(logging.INFO, log.name)
    with monkeypatch.context() as patched:
        patched.setattr(sys, "stderr", Full())
        log_request(FIELDS)
