"""Times a small solve from Python against the command, in turns, and prints the ratio of the medians."""

import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

import entropick
from entropick._process import SOLVER, find_node


def seconds(act: Callable[[], object]) -> float:
    began = time.perf_counter()
    act()
    return time.perf_counter() - began


def main() -> None:
    readings = np.random.default_rng(1).normal(size=(200, 30)).cumsum(axis=1)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "readings.csv")
        np.savetxt(path, readings, delimiter=",")
        command = [find_node(), str(SOLVER), "solve", "--observations", str(path), "--size", "8", "--json"]
        rounds = [
            (
                seconds(lambda: subprocess.run(command, capture_output=True, check=True)),
                seconds(lambda: entropick.solve(observations=readings, size=8)),
            )
            for _ in range(15)
        ]
    theirs, ours = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"The command takes {theirs:.3f} s, and Python {ours:.3f} s: {ours / theirs:.2f} times as long.")


if __name__ == "__main__":
    main()
