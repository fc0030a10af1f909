"""Compares our sensors with pivoted QR's on scikit-learn's digits, by their error on withheld images."""

import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import qr
from sklearn.datasets import load_digits
from sklearn.model_selection import train_test_split

import entropick

Images = NDArray[np.float64]


def error(predicted: Any, images: Images) -> float:
    return float(np.sqrt(np.mean((predicted - images) ** 2)))


def qr_errors(training: Images, withheld: Images, count: int) -> tuple[float, float]:
    """By the method of Manohar, Brunton, Kutz and Brunton (2018); and with its sensors under least squares."""
    mean = training.mean(axis=0)
    known, unknown = training - mean, withheld - mean
    modes = np.linalg.svd(known, full_matrices=False)[2][:count]
    sensors = qr(modes, pivoting=True)[2][:count]
    by_modes = unknown[:, sensors] @ np.linalg.solve(modes[:, sensors], modes)
    by_regression = unknown[:, sensors] @ np.linalg.lstsq(known[:, sensors], known, rcond=None)[0]
    return error(by_modes, unknown), error(by_regression, unknown)


def main() -> None:
    # The corner pixels hardly vary, which the solver would warn of.
    warnings.simplefilter("ignore", entropick.EntropickWarning)
    training, withheld = train_test_split(load_digits().data, test_size=0.25, random_state=0)
    print("| sensors | pivoted QR | its sensors, least squares | Entropick | status |")
    print("| --- | --- | --- | --- | --- |")
    for count in (5, 10, 20):
        by_modes, by_regression = qr_errors(training, withheld, count)
        ours = entropick.SensorSelector(count).fit(training)
        errors = " | ".join(f"{value:.3f}" for value in (by_modes, by_regression, -ours.score(withheld)))
        print(f"| {count} | {errors} | {ours.result_.status} |")


if __name__ == "__main__":
    main()
