"""JSON in and out, with numbers kept exact."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from typing import Any

import orjson

from engine.model import limits
from engine.model.messages import Message
from engine.model.problems import INVALID_FACT, LIMIT_EXCEEDED, Problem, Refusal, pointer
from engine.sheets.text import decode

INVALID_JSON = "invalid_json"
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+(?:"|\\?\Z)', re.DOTALL)
_BRACKETS = bytes.maketrans(b"[{]}", b"(())"), bytes(set(range(256)) - set(b"[{]}"))


_short_decimal = lru_cache(maxsize=8192)(Decimal)  # one object for each figure, whose hash is then worked out once


def _decimal(text: str) -> Decimal:
    return _short_decimal(text) if len(text) < 20 else Decimal(text)


_DECODER = json.JSONDecoder(parse_float=_decimal, parse_constant=Decimal)


def parse_request(data: bytes | str) -> dict[str, Any]:
    """Numbers with decimals become Decimal. Raises Refusal."""
    if len(data) > limits.REQUEST_BYTES:
        raise Refusal.of(
            LIMIT_EXCEEDED, "", Message("request.too_large", mebibytes=limits.REQUEST_BYTES // limits.MEBIBYTE)
        )
    try:
        text = data.removeprefix("\ufeff") if isinstance(data, str) else decode(data)
        _check_depth(text.encode())
        request = _decoded(text)
    except UnicodeError:
        raise Refusal.of(INVALID_JSON, "", Message("request.not_text")) from None
    except json.JSONDecodeError as error:
        message = Message("request.invalid_json", line=error.lineno, column=error.colno, reason=error.msg)
        raise Refusal.of(INVALID_JSON, "", message) from None
    except RecursionError:  # closing brackets inside strings can hide the depth from the quick check
        raise _too_deep() from None
    except (ValueError, InvalidOperation):
        raise Refusal.of(LIMIT_EXCEEDED, "", Message("request.number_too_long")) from None
    if not isinstance(request, dict):
        raise Refusal.of(INVALID_JSON, "", Message("request.not_an_object"))
    return request


def _decoded(text: str) -> Any:
    request = _DECODER.decode(text)
    if not _is_plain(text, request):
        if repeated := [*_repeated_keys(json.loads(text, object_pairs_hook=tuple), "")]:
            raise Refusal(repeated)
        json.dumps(request, ensure_ascii=False, default=str).encode()  # half a surrogate pair is not text
    return request


def _is_plain(text: str, request: Any) -> bool:
    """A quick proof that no key is repeated: the one dropped takes its colon with it, unless an escape adds one."""
    try:
        return orjson.dumps(request, default=bool).count(b":") == text.count(":") and "\\u003" not in text
    except orjson.JSONEncodeError:
        return False


def _check_depth(encoded: bytes) -> None:
    # Brackets inside strings are rare, so strings are taken out only when it matters.
    if _unpaired(encoded) and _unpaired(without_strings := _STRING.sub(b"", encoded)):
        depth = 0
        for bracket in without_strings.translate(*_BRACKETS):
            depth += 1 if bracket == ord("(") else -1
            if depth > limits.REQUEST_DEPTH:
                raise _too_deep()


def _too_deep() -> Refusal:
    return Refusal.of(LIMIT_EXCEEDED, "", Message("request.too_deep", most=limits.REQUEST_DEPTH))


def _unpaired(encoded: bytes) -> bool:
    brackets = encoded.translate(*_BRACKETS)
    for _ in range(limits.REQUEST_DEPTH):
        if not brackets:
            break
        brackets = brackets.replace(b"()", b"")
    return bool(brackets)


def _repeated_keys(node: Any, path: str) -> Iterator[Problem]:
    if isinstance(node, tuple):
        for key, count in Counter(key for key, _ in node).items():
            if count > 1:
                yield Problem(INVALID_FACT, pointer(path, key), Message("request.duplicate_key"))
    for key, child in node if isinstance(node, tuple) else enumerate(node) if isinstance(node, list) else ():
        yield from _repeated_keys(child, pointer(path, key))


def dump_json(value: Any, indent: bool = False) -> bytes:
    try:
        return orjson.dumps(value, default=_exact_number, option=orjson.OPT_INDENT_2 if indent else 0)
    except orjson.JSONEncodeError:  # an integer past 64 bits, or half a surrogate pair
        return json.dumps(value, default=str, indent=2 if indent else None).encode()


def _exact_number(value: Any) -> Any:
    if not isinstance(value, Decimal):
        raise TypeError
    return orjson.Fragment(str(value)) if value.is_finite() else str(value)
