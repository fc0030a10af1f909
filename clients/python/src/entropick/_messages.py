"""The solver's errors and notes, with each option in them spelled as an argument."""

import re
from collections.abc import Mapping
from typing import Any

from ._options import KINDS


class EntropickError(RuntimeError):
    """The solver failed, and gives no answer."""


class NodeNotFoundError(EntropickError):
    """The solver needs Node.js, and there is none that is recent enough."""


class InputError(ValueError):
    """The problem is faulty. `argument` names the one that would settle it, where there is one."""

    def __init__(self, message: str, argument: str | None = None, code: str | None = None) -> None:
        super().__init__(message)
        self.argument = argument
        self.code = code


class EntropickWarning(UserWarning):
    """Something in the data may well change the answer."""


def argument_of(key: str) -> str:
    return re.sub(r"[A-Z]", lambda letter: f"_{letter[0].lower()}", key)


def key_of(argument: str) -> str:
    return re.sub(r"_([a-z])", lambda letter: letter[1].upper(), argument)


def without_flags(text: str) -> str:
    def spelled(flag: re.Match[str]) -> str:
        argument = flag[1].replace("-", "_")
        return f"`{argument}`" if argument in KINDS else flag[0]

    return re.sub(r"(?<![\w\"-])--([a-z][a-z-]*)", spelled, text)


def _mention(part: Mapping[str, Any]) -> str:
    argument = argument_of(part["option"])
    if "value" not in part:
        return f"`{argument}`"
    value, kind = part["value"], KINDS.get(argument)
    if kind in ("switch", "toggle"):
        return f"`{argument}={value in ('true', 'on')}`"
    is_number = kind in ("number", "whole") and re.fullmatch(r"[-+.\de]+", value)
    return f"`{argument}={value if is_number else repr(value)}`"


def worded(message: Mapping[str, Any]) -> str:
    """The text of an event. What was filled in may be the user's own, and stays as it is."""
    if not message.get("parts"):
        return without_flags(message["text"])
    return "".join(
        without_flags(part) if isinstance(part, str) else part["filled"] if "filled" in part else _mention(part)
        for part in message["parts"]
    )
