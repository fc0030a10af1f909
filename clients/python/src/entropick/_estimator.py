"""Sensor placement as an estimator of scikit-learn."""

from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.base import BaseEstimator
from sklearn.feature_selection import SelectorMixin
from sklearn.utils.validation import check_array, check_is_fitted, validate_data

from ._commands import predict, solve

USUAL_SENSORS = 10


class SensorSelector(SelectorMixin, BaseEstimator):  # type: ignore[misc]
    """Chooses the columns from which the others are best predicted, and predicts them. It follows PySensors' SSPOR.

    Parameters
    ----------
    n_sensors : how many columns to choose. By default 10, or half of them if that is fewer.
    criterion : what makes a choice the best.
    shrink : how far the covariance is shrunk, from 0 to 1, or "auto" for Ledoit and Wolf's estimate.
    time_limit : the most seconds to search. `result_.status` says whether the choice is proven best.
    options : more arguments of `solve`, such as {"include": [3]}.
    """

    def __init__(
        self,
        n_sensors: int | None = None,
        *,
        criterion: str = "variance",
        shrink: float | str = "auto",
        time_limit: float | None = 10,
        options: dict[str, Any] | None = None,
    ) -> None:
        self.n_sensors = n_sensors
        self.criterion = criterion
        self.shrink = shrink
        self.time_limit = time_limit
        self.options = options

    def fit(self, X: ArrayLike, y: object = None) -> Self:
        """`X` has a row for each example, and a column for each possible sensor."""
        readings = validate_data(self, X, dtype=np.float64, ensure_min_samples=2, ensure_min_features=2)
        count = readings.shape[1]
        names = [str(name) for name in getattr(self, "feature_names_in_", range(count))]
        data: dict[str, Any] = {"observations": dict(zip(names, readings.T, strict=True)), "shrink": self.shrink}
        data |= self.options or {}
        size = min(USUAL_SENSORS, count // 2) if self.n_sensors is None else self.n_sensors
        self.result_ = solve(
            size=size, criterion=self.criterion, time_limit=self.time_limit, progress=False, **data
        )
        if not self.result_.selected:
            raise ValueError(f"No sensors were chosen: {self.result_}")
        sensors = self.selected_sensors_ = np.sort(self.result_.indices)

        # A prediction is affine in the sensors' readings, so those at the mean and one step from it settle all.
        means, steps = readings.mean(axis=0), readings.std(axis=0)[sensors]
        probes = means[sensors] + np.vstack([np.zeros(len(sensors)), np.diag(steps)])
        new = {names[j]: probe for j, probe in zip(sensors, probes.T, strict=True)}
        prediction = predict(subset=sensors, new=new, **data)
        # A column that never varies is no site, and stays at its mean.
        values = np.tile(means, (len(probes), 1))
        positions = {name: j for j, name in enumerate(names)}
        values[:, [positions[site] for site in prediction.sites]] = prediction.values
        self.coef_ = (values[1:] - values[0]) / steps[:, None]
        self.intercept_ = values[0] - means[sensors] @ self.coef_
        return self

    def _get_support_mask(self) -> NDArray[np.bool_]:
        check_is_fitted(self)
        return np.isin(np.arange(self.n_features_in_), self.selected_sensors_)

    @property
    def selected_sensors(self) -> NDArray[np.intp]:
        return self.get_selected_sensors()

    def get_selected_sensors(self) -> NDArray[np.intp]:
        """The chosen columns' positions, ascending."""
        return np.flatnonzero(self._get_support_mask())

    def predict(self, X: ArrayLike) -> NDArray[np.float64]:
        """Predicts every column. `X` holds the sensors' columns alone, or all columns."""
        sensors = self.get_selected_sensors()
        readings = check_array(X, dtype=np.float64)
        if readings.shape[1] != len(sensors):
            readings = validate_data(self, X, dtype=np.float64, reset=False)[:, sensors]
        return np.asarray(readings @ self.coef_ + self.intercept_)

    def score(self, X: ArrayLike, y: object = None) -> float:
        """Minus the root mean squared error of predicting all of `X` from its sensors."""
        check_is_fitted(self)
        readings = validate_data(self, X, dtype=np.float64, reset=False)
        return -float(np.sqrt(np.mean((self.predict(readings[:, self.selected_sensors_]) - readings) ** 2)))
