"""Makes a failing program smaller. Whole expressions replace each other, so loops still end."""

from collections.abc import Callable, Iterator

from expressions import Node

SIMPLEST = {
    "form": "",
    "items": "",
    "S": "#f",
    "B": "#f",
    "late": "#f",
    "F": "1.",
    "C": "#\\a",
    "P": "(cons 0 0)",
    "L": "'()",
    "V": "(vector 0 0 0)",
    "R": "(make-point 0 0)",
    "U": "list",
}
MOST_DESCENDANTS = 8


def replacements(node: Node) -> Iterator[list[str | Node]]:
    yield [SIMPLEST.get(node.kind, "1")]
    if node.kind in ("B", "late"):
        yield ["#t"]
    fitting = [n for n in node.descendants() if n.kind == node.kind or node.kind in "AS"]
    for inner in fitting[:MOST_DESCENDANTS]:
        yield inner.parts


def shrink(tree: Node, still_fails: Callable[[], bool]) -> None:
    def improve(node: Node) -> bool:
        original, length = node.parts, len(str(node))
        for node.parts in list(replacements(node)):
            if len(str(node)) < length and still_fails():
                return True
        node.parts = original
        return False

    # The walk reads a node's parts only after they have been replaced.
    while sum(improve(node) for node in tree.descendants()):
        pass
