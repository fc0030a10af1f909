"""From a function's arguments to the solver's problem."""

import difflib
import math
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._frames import columns_of, is_pandas, write_frame
from ._messages import InputError, key_of
from ._options import KINDS

CANDIDATE_LISTS = ("include", "exclude", "targets", "subset")
MATRICES = ("covariance", "distances", "prior")


def _plain(value: Any, argument: str) -> Any:
    """The value in the types of JSON."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, float) and not math.isfinite(value):
        raise InputError(f"`{argument}` must be finite, not {value}.", argument)
    if isinstance(value, Iterable) and not isinstance(value, str | Mapping):
        return [_plain(item, argument) for item in value]
    return value


def candidate_list(value: Any, argument: str) -> list[Any]:
    """A whole number is a position, and a string is a name. A list of truths marks positions."""
    items = _plain(value, argument)
    items = items if isinstance(items, list) else [items]
    if items and all(isinstance(item, bool) for item in items):
        items = [position for position, is_marked in enumerate(items) if is_marked]
    for item in items:
        if not isinstance(item, str) and not (type(item) is int and item >= 0):
            raise InputError(f"`{argument}` takes names, or positions from 0 upwards, not {item!r}.", argument)
    return [item if isinstance(item, str) else {"inputRow": item} for item in items]


def table_path(value: Any, argument: str, folder: Path, holds_places: bool = False) -> str:
    if isinstance(value, str | os.PathLike):
        return str(os.fspath(value))
    if argument in MATRICES and is_pandas(value) and set(value.index) == set(value.columns):
        value = value.loc[value.columns]
    write_frame(columns_of(value, argument, holds_places), argument, folder / argument)
    return str(folder / argument)


def _factor_lines(factors: Mapping[str, Any]) -> list[str]:
    def level(value: Any) -> str:
        return '"' + value.replace('"', '""') + '"' if isinstance(value, str) else repr(value)

    return [
        f"{name}={levels if isinstance(levels, str) else ','.join(map(level, _plain(levels, 'factor')))}"
        for name, levels in factors.items()
    ]


def _value_of(argument: str, given: Mapping[str, Any], folder: Path) -> Any:
    value = given[argument]
    if argument == "region" and hasattr(value, "to_json"):
        # GeoPandas writes the system of coordinates too.
        return {"name": argument, "text": value.to_json()}
    if KINDS.get(argument) == "table":
        is_beside_places = argument == "existing" and not given.keys() & {"features", "candidates", "factor"}
        return table_path(value, argument, folder, is_beside_places or argument in ("sites", "target_sites"))
    if argument in CANDIDATE_LISTS:
        return candidate_list(value, argument)
    if argument == "factor" and isinstance(value, Mapping):
        return _factor_lines(value)
    if argument == "parameters" and isinstance(value, Mapping):
        return [f"{name}={float(guess)!r}" for name, guess in value.items()]
    if KINDS.get(argument) == "labels":
        return [str(name) for name in value]
    return _plain(value, argument)


def problem_of(arguments: Mapping[str, Any], folder: Path) -> dict[str, Any]:
    """Tables are written to files in `folder`."""
    # A plugin may declare options of its own.
    for argument in () if arguments.get("plugin") else arguments.keys() - KINDS.keys():
        hint = "".join(f" Did you mean `{near}`?" for near in difflib.get_close_matches(argument, KINDS, 1))
        raise TypeError(f"There is no argument `{argument}`.{hint}")
    given = {argument: value for argument, value in arguments.items() if value is not None}
    if given.get("time_limit") == math.inf:
        del given["time_limit"]
    return {key_of(argument): _value_of(argument, given, folder) for argument in given}
