"""Builds self-contained HTML pages, with all text escaped and pictures embedded."""

import base64
import html
import io
import warnings
from collections.abc import Iterable, Mapping, Sequence

from matplotlib.figure import Figure

_STYLE = """
body { font: 15px system-ui, sans-serif; margin: 2em; color: #1c2330; background: white }
table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums }
th, td { padding: .2em .6em; border-bottom: 1px solid #dde1e8; text-align: right }
th:first-child, td:first-child { text-align: left }
.matrix th, .matrix td { padding: .1em .25em; font-size: 12px; border: 1px solid #eef0f4 }
.matrix tr:first-child th { writing-mode: vertical-rl; text-align: right }
summary { font-weight: 600; margin-top: 1em; cursor: pointer }
img { max-width: 100% }
"""


def shown(value: object) -> str:
    return "–" if value is None else str(value)


def tag(name: str, text: object, attributes: str = "") -> str:
    return f"<{name}{attributes}>{html.escape(shown(text))}</{name}>"


def columns_of(rows: Sequence[Mapping[str, object]]) -> list[str]:
    return list(dict.fromkeys(column for row in rows for column in row))


def table(rows: Sequence[Mapping[str, object]]) -> str:
    columns = columns_of(rows)
    head = "".join(tag("th", column.replace("_", " ")) for column in columns)
    body = "".join(f"<tr>{''.join(tag('td', row.get(column)) for column in columns)}</tr>" for row in rows)
    return f"<table><tr>{head}</tr>{body}</table>"


def png(figure: Figure) -> bytes:
    with io.BytesIO() as file, warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # of letters that the font lacks
        figure.savefig(file, format="png")
        return file.getvalue()


def picture(figure: Figure, description: str) -> str:
    return (
        f'<img alt="{html.escape(description)}" src="data:image/png;base64,{base64.b64encode(png(figure)).decode()}">'
    )


def page(title: str, parts: Iterable[str]) -> bytes:
    head = f'<!doctype html><html lang="en"><meta charset="utf-8">{tag("title", title)}<style>{_STYLE}</style>'
    return "\n".join([head, tag("h1", title), *parts, "</html>"]).encode(errors="replace")
