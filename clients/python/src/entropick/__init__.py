"""Proves which s of n sites, sensors or experiments tell you the most."""

from typing import TYPE_CHECKING, Any

from ._commands import bound, predict, score, solve, sweep
from ._messages import EntropickError, EntropickWarning, InputError, NodeNotFoundError
from ._options import Options
from ._results import Bounds, Prediction, Result, Score, Sweep

if TYPE_CHECKING:
    from ._estimator import SensorSelector as SensorSelector

__all__ = [
    "Bounds",
    "EntropickError",
    "EntropickWarning",
    "InputError",
    "NodeNotFoundError",
    "Options",
    "Prediction",
    "Result",
    "Score",
    "Sweep",
    "bound",
    "predict",
    "score",
    "solve",
    "sweep",
]


def __getattr__(name: str) -> Any:
    # Only the estimator needs scikit-learn.
    if name == "SensorSelector":
        from ._estimator import SensorSelector

        return SensorSelector
    raise AttributeError(f"module 'entropick' has no attribute {name!r}")
