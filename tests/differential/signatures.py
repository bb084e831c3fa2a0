"""Random lambda lists in each dialect, and calls that fit them, or nearly."""

import random
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Interface:
    """What a caller must know. Procedures with different lambda lists can share one."""

    required: str  # The kind of each parameter.
    optional: str
    keys: tuple[str, ...]
    key_kind: str
    rest: bool


def random_interface(rng: random.Random, kinds: str, has_keys: bool) -> Interface:
    most = rng.choices([3, 9, 100], [90, 9, 0.5])[0]

    def some(chance: float) -> str:
        return "".join(rng.choices(kinds, k=rng.randint(1, most))) if rng.random() < chance else ""

    names = [*"abcde", *(f"k{i}" for i in range(most))]
    keys = tuple(names[: len(some(0.6))]) if has_keys else ()
    return Interface(some(0.8), some(0.4), keys, rng.choice(kinds.replace("U", "")), rng.random() < 0.3)


# Given a parameter's name and kind, and the parameters before it as "name:kind", makes its default.
Initializer = Callable[[str, str, list[str]], str]


def lambda_list(
    rng: random.Random, interface: Interface, style: str, initializer: Initializer
) -> tuple[str, list[str]]:
    """The text between the parentheses, and the variables as "name:kind".

    `style` is a dialect or "srfi-89". MIT's has no keys.
    """
    words: list[str] = []
    variables: list[str] = []
    marker = "#:" if style == "guile" else "#!"

    def add(name: str, kind: str, is_key: bool) -> None:
        supplied = style == "kawa" and rng.random() < 0.3
        if style == "mit" or (style != "srfi-89" and kind == "A" and rng.random() < 0.4):
            words.append(name)
            variables.append(f"{name}:A")
            return
        label = f"#:{name} " if is_key and style == "srfi-89" else ""
        suffix = f" {name}?" if supplied else ""
        words.append(f"({label}{name} {initializer(name, kind, variables)}{suffix})")
        variables.extend([f"{name}:{kind}", *[f"{name}?:B"] * supplied])

    def add_rest(prefix: str) -> None:
        words.append(f"{prefix} r")
        variables.append("r:L")

    for i, kind in enumerate(interface.required):
        types = {"I": ["::long", "::int", "::integer"], "F": ["::double", "::float"]}.get(kind)
        words.append(f"p{i}" + (rng.choice([*types, ""]) if types and style == "kawa" else ""))
        variables.append(f"p{i}:{kind}")
    if interface.optional and style != "srfi-89":
        words.append(f"{marker}optional")
    for i, kind in enumerate(interface.optional):
        add(f"o{i}", kind, False)
    rest_first = interface.rest and style in ("gambit", "kawa") and rng.random() < 0.5
    if rest_first:
        add_rest("#!rest")
    if interface.keys and style != "srfi-89":
        words.append(f"{marker}key")
    for name in rng.sample(interface.keys, len(interface.keys)):
        add(name, interface.key_kind, True)
    if interface.keys and style == "guile" and rng.random() < 0.4:
        words.append("#:allow-other-keys")
    if interface.rest and not rest_first:
        dotted = style == "srfi-89" or (style != "kawa" and rng.random() < 0.3)
        add_rest("." if dotted else f"{marker}rest")
    return " ".join(words), variables


def names_of(variables: list[str]) -> str:
    return " ".join(variable.split(":")[0] for variable in variables)


def arguments(
    rng: random.Random, interface: Interface, value: Callable[[str], str], keyword: Callable[[str], str]
) -> list[str]:
    """Arguments that every style of lambda list for the interface can bind."""
    keys = rng.sample(interface.keys, rng.randint(0, len(interface.keys)))
    extra = rng.randint(0, 3) if interface.rest and not interface.keys else 0
    optional = len(interface.optional) if keys or extra else rng.randint(0, len(interface.optional))
    words = [value(kind) for kind in interface.required + interface.optional[:optional] + "A" * extra]
    for name in keys:
        words += [keyword(name), value(interface.key_kind)]
    return words


def disturb(rng: random.Random, words: list[str], strays: list[str]) -> list[str]:
    """Drops, repeats or adds some arguments, which the dialects each take in their own way."""
    at = rng.randint(0, len(words))
    return rng.choice(
        [
            words[:at] + words[at + 1 :],
            words[:at],
            words + words[-2:],
            words + rng.choices(strays, k=rng.randint(1, 3)),
            words[:at] + [rng.choice(strays)] + words[at:],
        ]
    )
