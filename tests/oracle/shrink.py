"""Cuts a failing history down to a drill that can be read and kept."""

import json

from .story import Senseless
from .trial import FOLDS, Trial


def replay(header, lines, folds=FOLDS):
    """The failures of these lines, or none if they cannot all be played."""
    trial = Trial(header, folds)
    try:
        played = lines and all(trial.take(number, line) for number, line in lines.items())
        return trial.finish() if played else []
    except Senseless:
        return []


def shrink(header, failure, folds=FOLDS):
    """Drops lines and devices for as long as a fault of the same kind remains."""
    while True:
        for smaller, lines in _smaller(header, failure.lines):
            found = [
                other
                for other in replay(smaller, lines, folds)
                if other.fault.kind == failure.fault.kind
                and _size(smaller, other.lines) < _size(header, failure.lines)
            ]
            if found:
                header, failure = smaller, found[0]
                break
        else:
            return header, failure


def _size(header, lines):
    return sum("do" in line for line in lines.values()), len(lines), len(json.dumps(header))


def _smaller(header, lines):
    numbers = list(lines)
    for width in (4, 2, 1):
        for start in reversed(range(0, len(numbers), max(width // 2, 1))):
            yield header, _without(lines, numbers[start : start + width])
    for number, line in lines.items():  # an action with its echo
        action = line | {"at": "", "by": ""}
        twins = [n for n in numbers if lines[n] | {"at": "", "by": ""} == action]
        if len(twins) > 1 and twins[0] == number:
            yield header, _without(lines, twins)
    if "spare" in header:
        one_board = {key: value for key, value in header.items() if key != "spare"}
        yield one_board, _without(lines, [n for n in numbers if "join_boards" in lines[n]])
    for device in header["devices"][1:]:
        if f'"{device}"' not in json.dumps([lines, header.get("spare")]):
            fewer = header | {"devices": [d for d in header["devices"] if d != device]}
            yield {key: value for key, value in fewer.items() if value != device}, lines


def _without(lines, dropped):
    return {
        n: line for n, line in lines.items() if n not in dropped and line.get("line") not in dropped
    }


def as_drill(header, failure):
    numbers = {old: new for new, old in enumerate(failure.lines, 2)}
    lines = [
        line | {"line": numbers[line["line"]]} if "line" in line else line
        for line in failure.lines.values()
    ]
    fault = failure.fault
    title = {"drill": fault.says, "source": f"{header['drill']}, in the {failure.fold} fold"}
    look = {"at": lines[-1]["at"], "look": failure.device, "expect": fault.expect}
    return "".join(json.dumps(line) + "\n" for line in (header | title, *lines, look))
