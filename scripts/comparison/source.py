"""Just enough reading of Scheme text to fit a program to a peer."""

import re
from collections.abc import Callable, Iterator

_TOKEN = re.compile(
    r"""\s+ | ;[^\n]* | \#\|.*?\|\#                 # space and comments
      | "(?:\\.|[^"\\])*" | \|(?:\\.|[^|\\])*\|     # strings and quoted symbols
      | \#\\.[^\s()\[\]";]*                         # characters
      | \#; | ,@ | \#(?:u8)?\( | [()\[\]'`,]        # punctuation
      | [^\s()\[\]";]+ | .""",
    re.VERBOSE | re.DOTALL,
)
_PREFIXES = {"'", "`", ",", ",@", "#;"}


def _is_blank(token: str) -> bool:
    return token.isspace() or token.startswith((";", "#|"))


def respell(text: str, spelling: Callable[[str], str]) -> str:
    return _TOKEN.sub(lambda token: spelling(token[0]), text)


def forms(text: str) -> Iterator[str]:
    """The top-level forms, without the comments between them."""
    depth, form = 0, ""
    for token in _TOKEN.findall(text):
        if not form and _is_blank(token):
            continue
        form += token
        depth += (token in {"(", "[", "#(", "#u8("}) - (token in {")", "]"})
        if depth == 0 and token not in _PREFIXES and not _is_blank(token):
            if not form.startswith("#;"):
                yield form
            form = ""
    if form:
        yield form  # Unfinished, which is for the compiler to report.


def head(form: str) -> str:
    match = re.match(r"\(\s*([^\s()]+)", form)
    return match[1] if match else ""


def defined_name(form: str) -> str | None:
    match = re.match(r"\(define[\s(]+([^\s()]+)", form)
    return match[1] if match else None


def without_imports(text: str) -> list[str]:
    return [form for form in forms(text) if head(form) != "import"]
