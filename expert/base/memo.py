"""Lets a diagnosis that is made again after one change reuse the work on all that did not change.

Work is known by the identity of the immutable things that it was done on. Outside `remembering`
nothing is kept, and every function here simply does the work.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from operator import itemgetter
from typing import Any, TypeVar, cast

__all__ = [
    "Memo",
    "remembered",
    "remembered_each",
    "remembered_groups",
    "remembered_map",
    "remembering",
]

T = TypeVar("T")
R = TypeVar("R")

# Each entry holds on to its things, so that their identities cannot pass to others.
_Entries = dict[Hashable, tuple[object, Any]]

_MOST = 4  # times what one run uses


class Memo:
    """What the last runs worked out. When it grows large, it keeps only what the last one used."""

    def __init__(self) -> None:
        self.entries: _Entries = {}


_run: ContextVar[tuple[_Entries, _Entries] | None] = ContextVar("memo", default=None)


@contextmanager
def remembering(memo: Memo) -> Iterator[None]:
    """Reuse what `memo` holds within the block, and leave in it what the block has used."""
    used: _Entries = {}
    token = _run.set((memo.entries, used))
    try:
        yield
        memo.entries = used if len(memo.entries) > _MOST * len(used) else memo.entries | used
    finally:
        _run.reset(token)


def remembered(name: Hashable, things: Iterable[object], work: Callable[[], R]) -> R:
    """Return `work()`, which must depend on nothing but `name` and the immutable `things`.

    >>> memo, rows = Memo(), ("a", "b")
    >>> for answer in (1, 2):
    ...     with remembering(memo):
    ...         remembered("count", rows, lambda: answer)
    1
    1
    """
    if (run := _run.get()) is None:
        return work()
    (before, used), held = run, tuple(things)
    key = (name, *map(id, held))
    used[key] = used.get(key) or before.get(key) or (held, work())
    return cast(R, used[key][1])


def remembered_each(
    name: Hashable,
    things: Sequence[object],
    items: Sequence[T],
    work: Callable[[Sequence[T]], Sequence[R]],
) -> list[R]:
    """Return `work(items)`, one result an item. Only new items are worked on, all at once.

    An item's result must depend on nothing but `name`, `things` and that item.
    """
    if (run := _run.get()) is None:
        return list(work(items))
    (before, used), key, ids = run, (name, *map(id, things)), list(map(id, items))
    if key not in used:
        old = before.get(key, ((), {}))[1]
        is_small = len(old) <= _MOST * len(ids)
        used[key] = things, old.copy() if is_small else {one: old[one] for one in ids if one in old}
    known = used[key][1]
    if missing := set(ids).difference(known):
        new = [item for one, item in zip(ids, items, strict=True) if one in missing]
        known.update((id(pair[0]), pair) for pair in zip(new, work(new), strict=True))
    return list(map(itemgetter(1), map(known.__getitem__, ids)))


def remembered_map(
    name: Hashable, things: Sequence[object], items: Sequence[T], work: Callable[[T], R]
) -> list[R]:
    """Return `work` of each item, which must depend on nothing but `name`, `things` and it."""
    return remembered_each(name, things, items, lambda new: [work(item) for item in new])


def remembered_groups(
    name: str,
    things: Sequence[object],
    items: Sequence[T],
    group: Callable[[T], Hashable],
    work: Callable[[Sequence[T]], Sequence[R]],
) -> list[R]:
    """Return `work(items)`, one result an item. Only new groups are worked on, all at once.

    An item's result must depend on nothing but `things` and the items of its `group`.
    """
    if (run := _run.get()) is None:
        return list(work(items))
    (before, used), groups = run, defaultdict(list)
    for item, label in zip(
        items, remembered_map((name, "group"), things, items, group), strict=True
    ):
        groups[label].append(item)
    about = (name, *map(id, things))
    keys = {(about, *map(id, own)): own for own in groups.values()}
    changed = {n for key in keys if key not in before and key not in used for n in key[1:]}
    new = [item for item in items if id(item) in changed]
    results = dict(zip(map(id, new), work(new) if new else (), strict=True))
    for key, own in keys.items():
        known = used.get(key) or before.get(key)
        used[key] = known or ((things, own), {id(one): results[id(one)] for one in own})
        results.update(used[key][1])
    return [results[id(item)] for item in items]
