"""Mark or word: how often prose loses a word such as "period", and how often a spoken mark stays a word.

    python -m benchmarks.marks [--language es] [--show] FILE...

Each file is UTF-8 prose: text with a blank line between paragraphs, or HTML or DocBook.
No sound is used, so no pause is known.
"""

import argparse
import html
import random
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

import regex

from voicecontrol import Place, Role, Style, WritingOptions, dictate, heard_tokens, marks

MOST_PHRASES = 1500  # for each way of writing spoken marks
_SENTENCE = regex.compile(r"""\p{Lu}\p{Ll}*(?:[,;:]? [\p{L}\d'’-]+){3,39}[.?!]""")
_BETWEEN_SENTENCES = regex.compile(r"(?<=[.?!])(?<!\b\p{Lu}\p{Ll}{0,2}\.) (?=\p{Lu})")
_PARAGRAPH = regex.compile(r"(?s)<(p|para)\b[^>]*>(.*?)</\1>")
_MARK = regex.compile(r"[,.;:?!]")
_AS_HEARD = WritingOptions(written_forms=False, keep_fillers=True)

# How a model may write a mark that was named, given the mark and its name.
_STYLES: dict[str, Callable[[str, str], str]] = {
    "set off (Anna, comma, we left. Period.)": lambda mark, name: (
        f"{mark} {name.capitalize()}." if mark in ".?!" else f", {name},"
    ),
    "after a comma (we left, period. Then)": lambda mark, name: f", {name}{'.' if mark in '.?!' else ''}",
    "before the mark (we left period. Then)": lambda mark, name: f" {name}{mark if mark in '.?!' else ''}",
    "capitals only (we left period Then)": lambda _, name: f" {name}",
}


def _paragraphs_in(file: Path) -> list[str]:
    text = file.read_text("utf-8-sig")
    if file.suffix not in (".html", ".xml"):
        return regex.split(r"\n\s*\n", text)
    return [html.unescape(regex.sub("<[^>]*>", "", found[2])) for found in _PARAGRAPH.finditer(text)]


def sentences_in(file: Path) -> Iterator[str]:
    """Those of plain words and marks, which could be dictated as they stand."""
    for paragraph in _paragraphs_in(file):
        yield from filter(_SENTENCE.fullmatch, _BETWEEN_SENTENCES.split(" ".join(paragraph.split())))


def _bare(text: str) -> str:
    return _MARK.sub("", text).lower()


def _written(phrase: str, language: str) -> str:
    return dictate(heard_tokens(phrase, language), Place("", "", language=language), Style(_AS_HEARD)).text


def _dictated(phrases: Sequence[str], language: str) -> Iterator[str]:
    """One after another, so that each shows how the speaker dictates the next."""
    style = Style(_AS_HEARD)
    for phrase in phrases:
        edit = dictate(heard_tokens(phrase, language), Place("", "", language=language), style)
        style = Style(_AS_HEARD, naming_marks=edit.style.naming_marks)
        yield edit.text


def _any_of(names: Sequence[str]) -> regex.Pattern[str]:
    longest_first = sorted(names, key=len, reverse=True)
    return regex.compile(rf"(?<![\w'’-])(?:{'|'.join(longest_first)})(?![\w'’-])", regex.IGNORECASE)


def words_lost(sentences: Sequence[str], language: str, show: Callable[[str], object]) -> None:
    everyday = _any_of([name for mark in marks(language) for name in mark.everyday])
    holding = list(filter(everyday.search, sentences))
    for style, change in (("as written", str), ("without marks or capitals", _bare)):
        lost = 0
        for phrase in map(change, holding):
            if len(everyday.findall(written := _written(phrase, language))) < len(everyday.findall(phrase)):
                lost += 1
                show(f"{phrase}\n  {written}")
        print(f"Sentences that lose the word, {style}: {_share(lost, len(holding))}")


def marks_written(sentences: Sequence[str], language: str, show: Callable[[str], object]) -> None:
    names = {mark.text: mark.names[0] for mark in reversed(marks(language)) if mark.role is Role.PUNCTUATION}
    any_name = _any_of(list(names.values()))
    plain = [sentence for sentence in sentences if not any_name.search(sentence)]
    chance = random.Random(0)
    phrases = [" ".join(chance.sample(plain, chance.randint(1, 2))) for _ in range(min(MOST_PHRASES, len(plain) // 2))]

    def spoken(style: Callable[[str, str], str]) -> list[str]:
        return [_MARK.sub(lambda mark: style(mark[0], names[mark[0]]), phrase) for phrase in phrases]

    styles = {title: spoken(style) for title, style in _STYLES.items()}
    styles["bare (we left period then)"] = list(map(_bare, spoken(lambda _, name: f" {name}")))
    for title, said in styles.items():
        in_a_row, alone = list(_dictated(said, language)), [_written(phrase, language) for phrase in said]
        for text in filter(any_name.search, in_a_row):
            show(text)
        total, *left = (sum(len(any_name.findall(text)) for text in texts) for texts in (said, in_a_row, alone))
        shares = [_share(total - count, total) for count in left]
        print(f"Spoken marks written, {title}: {shares[0]}; with each phrase as the first {shares[1]}")


def _share(part: int, whole: int) -> str:
    return f"{100 * part / whole:.1f}% ({part} of {whole})" if whole else "none to count"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    parser.add_argument("--language", default="en")
    parser.add_argument("--show", action="store_true", help="print each phrase that came out wrong")
    options = parser.parse_args()
    sentences = list(dict.fromkeys(sentence for file in options.files for sentence in sentences_in(file)))
    for measure in (words_lost, marks_written):
        measure(sentences, options.language, print if options.show else lambda _: None)


if __name__ == "__main__":
    main()
