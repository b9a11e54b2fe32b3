"""Changes terms, conclusions and weights in the text of a rule file, and nothing else in it.

Only the characters of a changed value are replaced, so comments and layout stay as they are.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from ruamel.yaml import YAML, nodes

from expert.base.errors import InputError, Problem, suggest
from expert.base.messages import message
from expert.files.yamlfile import KeyPath, plain_spaces
from expert.fuzzy.formats import fcl_writer, fis, fll
from expert.fuzzy.formats.draft import Span
from expert.fuzzy.formats.native_writer import inline, shape_value
from expert.fuzzy.formats.rulefile import format_of, parse_rules, read_draft
from expert.fuzzy.probes import axis
from expert.fuzzy.rule import Rule
from expert.fuzzy.rulebase import RuleBase
from expert.fuzzy.shapes import Shape

__all__ = ["edit_rules", "edit_values", "rewrite"]

Patch = tuple[Span, str]


def edit_rules(
    text: str,
    file: str,
    *,
    shapes: Mapping[tuple[str, str], Sequence[float]] | None = None,
    conclusions: Mapping[int, str] | None = None,
    weights: Mapping[int, float] | None = None,
) -> str:
    """Return `text` with some of its values changed.

    `shapes` gives new numbers by (variable, term). `conclusions` gives a new term for a rule's
    first conclusion, and `weights` a new weight, each by the rule's index in the rule base.

    Raises:
        InputError: the text or a new value is not valid.
    """
    base = parse_rules(text, file)
    new_shapes = {}
    for (name, word), values in (shapes or {}).items():
        if name not in base.variables or word not in base.variables[name].terms:
            raise InputError(
                Problem(message("rules.no_such_term", word=word, name=name), file=file)
            )
        term = base.variables[name].terms[word]
        try:
            new_shapes[name, word] = replace(term.shape, parameters=tuple(values))
        except InputError as error:
            placed = (replace(p, line=term.line, key=f"{name}.{word}") for p in error.problems)
            raise InputError(*placed).in_file(file) from None
    conclusions, weights = conclusions or {}, weights or {}
    rules = list(base.rules)
    for index in {*conclusions, *weights}:
        if index not in range(len(rules)):
            raise InputError(Problem(message("rules.no_such_rule", index=index), file=file))
        rules[index] = _changed(base, rules[index], conclusions.get(index), weights.get(index))
    return rewrite(text, file, replace(base.with_shapes(new_shapes), rules=tuple(rules)))


def _changed(base: RuleBase, rule: Rule, word: str | None, weight: float | None) -> Rule:
    first, *others = rule.results
    output = base.outputs[first.variable]
    term = first.term if word is None else output.find(word)
    if term is None:
        cause = message("rules.not_a_term", word=word, name=output.name)
        raise InputError(Problem(cause, suggest(word or "", output.terms), base.file, rule.line))
    if weight is not None and not 0 <= weight <= 1:
        raise InputError(Problem(message("rules.weight_range"), "", base.file, rule.line))
    results = (first._replace(term=term), *others)
    return replace(rule, results=results, weight=rule.weight if weight is None else weight)


def rewrite(text: str, file: str, new: RuleBase) -> str:
    """Return `text` changed to state `new`, which differs only in shapes, conclusions and weights.

    Raises:
        InputError: a value cannot be changed alone, because the file uses it in several places.
    """
    old = parse_rules(text, file)
    shapes = {key: shape for key, shape in new.shapes.items() if shape != old.shapes[key]}
    rules = {i: rule for i, rule in enumerate(new.rules) if rule.text != old.rules[i].text}
    patcher = _native_patches if format_of(file) == "yaml" else _imported_patches
    patches = list(patcher(text, old, shapes, rules))
    edited = _patched(text, patches + list(_spare_patches(text, old, new)))
    _verify(parse_rules(edited, file), new)
    return edited


def _verify(written: RuleBase, wanted: RuleBase) -> None:
    same = [rule.text for rule in written.rules] == [rule.text for rule in wanted.rules]
    for name, variable in wanted.variables.items():
        x = np.union1d(axis(variable, 4), axis(written.variables[name], 4))
        same &= abs(written.variables[name].memberships(x) - variable.memberships(x)).max() < 1e-9
    if not same:
        cause = message("rules.shared_value")
        raise InputError(Problem(cause, message("rules.write_it_out"), wanted.file))


def _patched(text: str, patches: list[Patch]) -> str:
    pieces, done = [], 0
    for (start, end), new in sorted(patches):
        if start >= done:  # two patches of one place are caught when the result is read back
            pieces += [text[done:start], new]
            done = end
    return "".join([*pieces, text[done:]])


def _imported_patches(
    text: str, base: RuleBase, shapes: Mapping[tuple[str, str], Shape], rules: Mapping[int, Rule]
) -> Iterator[Patch]:
    form = format_of(base.file)
    writer = {"fcl": fcl_writer, "fis": fis, "fll": fll}[form]
    draft = read_draft(text, base.file)
    draft.finish()
    for key, shape in shapes.items():
        yield draft.term_spans[key], writer.shape_text(shape, base.variables[key[0]])
    for index, rule in rules.items():
        yield draft.rule_spans[index], writer.rule_text(rule, base)


def _child(node: Any, *path: str | int) -> Any:
    """Return the node at `path` below `node`, or None."""
    for step in path:
        if isinstance(node, nodes.MappingNode):
            node = next((value for key, value in node.value if key.value == str(step)), None)
        elif isinstance(node, nodes.SequenceNode):
            node = node.value[step] if step in range(len(node.value)) else None
        elif step != 0:  # a row of one cell needs no brackets
            return None
    return node


def _is_number(written: str, value: Any) -> bool:
    return bool(re.fullmatch(r"[-+]?\d+\.?\d*", written)) and float(written) == value


def _patch(text: str, node: Any, value: Any) -> Iterator[Patch]:
    """Replace a scalar, or a collection one changed scalar at a time."""
    if isinstance(node, nodes.SequenceNode) and isinstance(value, list | tuple):
        if len(value) == len(node.value):
            for item, new in zip(node.value, value, strict=True):
                yield from _patch(text, item, new)
            return
    elif isinstance(node, nodes.ScalarNode) and _is_number(node.value, value):
        return
    if node is not None:
        start = node.start_mark.index
        yield (start, start + len(text[start : node.end_mark.index].rstrip())), inline(value)


def _compose(text: str) -> Any:
    return YAML(typ="safe", pure=True).compose(plain_spaces(text))


def _native_patches(
    text: str, base: RuleBase, shapes: Mapping[tuple[str, str], Shape], rules: Mapping[int, Rule]
) -> Iterator[Patch]:
    root = _compose(text)
    for (name, word), shape in shapes.items():
        section = "inputs" if name in base.inputs else "outputs"
        node = _child(root, section, name, "terms", word, shape.kind)
        value = shape_value(shape)
        if isinstance(node, nodes.MappingNode) and len(node.value) == len(value):
            for pair, point in zip(node.value, value, strict=True):
                yield from _patch(text, pair[0], point[0])
                yield from _patch(text, pair[1], point[1])
        else:
            yield from _patch(text, node, value)
    for rule in rules.values():
        node = _child(root, *rule.place)
        if rule.place[0] == "tables":
            result = rule.results[0]
            weight = [] if rule.weight == 1 else ["with", f"{rule.weight:.12g}"]
            yield from _patch(text, node, " ".join([*result.hedges, result.term, *weight]))
        elif stated := _child(node, "weight"):
            yield from _patch(text, stated, float(rule.weight))
            yield from _patch(text, _child(node, "rule"), replace(rule, weight=1.0).text)
        else:
            yield from _patch(text, _child(node, "rule") or node, rule.text)


def _spare_patches(text: str, old: RuleBase, new: RuleBase) -> Iterator[Patch]:
    """Add `spare: true` to the output terms that have become so; only YAML has a place for it."""
    for name, output in new.outputs.items() if format_of(old.file) == "yaml" else ():
        for word, term in output.terms.items():
            if term.spare and not old.outputs[name].terms[word].spare:
                node = _child(_compose(text), "outputs", name, "terms", word)
                if stated := _child(node, "spare"):
                    yield from _patch(text, stated, True)
                elif node is not None:
                    mark = node.value[0][0].start_mark
                    newline = "\r\n" if "\r\n" in text else "\n"
                    after = ", " if node.flow_style else newline + " " * mark.column
                    yield (mark.index, mark.index), f"spare: true{after}"


def edit_values(text: str, values: Mapping[KeyPath, Any]) -> str:
    """Return any YAML text with the values at some paths of keys replaced.

    Raises:
        KeyError: the text has nothing at one of the paths.
    """
    root, patches = _compose(text), []
    for path, value in values.items():
        if (node := _child(root, *path)) is None:
            raise KeyError(path)
        patches += list(_patch(text, node, value))
    return _patched(text, patches)
