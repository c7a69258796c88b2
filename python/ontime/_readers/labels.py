"""The labels of pandas Series, by which their values belong together."""

from typing import Any


def _index_of(values: Any) -> Any:
    return values.index if hasattr(values, "iloc") else None


def aligned(columns: dict[str, Any]) -> tuple[dict[str, Any], Any]:
    """The columns with each Series in the order of the first, and that one's index; or None for that."""
    indexes = {name: index for name, values in columns.items() if (index := _index_of(values)) is not None}
    if not indexes:
        return columns, None
    first, labels = next(iter(indexes.items()))
    result = dict(columns)
    for name, index in indexes.items():
        if index.equals(labels):
            continue
        if not (index.is_unique and labels.is_unique and len(index) == len(labels)) or (
            index.get_indexer(labels) < 0
        ).any():
            raise ValueError(
                f"{first} and {name} are Series with different or repeated labels: give them one index, "
                "or use .to_numpy() to pair them by position"
            )
        if len(indexes) < len(columns):
            raise ValueError(
                f"{first} and {name} have their labels in different orders, and another argument has no "
                "labels: put them all in one order"
            )
        result[name] = columns[name].reindex(labels)
    return result, labels
