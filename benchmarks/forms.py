"""Written forms: how many spoken numbers get a wrong value, and how many are written in digits.

    python -m benchmarks.forms [--show] FOLDER

The folder has a file for each language, such as en.tsv, with spoken words, a tab and their written form on each line.
Only values are compared, so its style may differ from ours.
"""

import argparse
import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from voicecontrol import whole_number, written_form
from voicecontrol.dictation.forms.region import region_of
from voicecontrol.dictation.forms.table import table_for

_NUMBER = re.compile(r"(?P<digits>\d+(?:[.,]\d+)*|[.,]\d+)(?: (?P<word>[^\W\d]+))?")
_SPACED_GROUP = re.compile(r"(?<=\d)\s(?=\d{3}\b)|(?<=,\d{3}) (?=\d)")  # as in "1 818,303 34"
_PHONE = re.compile(r"\d+(?:[- ]\d+)+|\d{7,}")


def values_in(text: str, language: str, point: str) -> Iterator[Decimal]:
    """Each number in digits, times any word such as "million" that follows it. `point` holds the decimal marks."""
    for found in _NUMBER.finditer(_SPACED_GROUP.sub("", text)):
        whole, *decimals = re.split(f"[{point}]", found["digits"])
        if len(decimals) > 1:  # This is a version or a network address.
            yield from map(Decimal, [whole, *decimals])
            continue
        scale = whole_number(found["word"] or "", language) or 1
        yield Decimal(".".join(["0" + re.sub(r"\D", "", whole), *decimals])) * (scale if scale >= 1000 else 1)


def is_wrong(written: str, reference: str, language: str) -> bool:
    """Whether a number or a minus was written that the reference lacks. Words that stay are never wrong."""
    if re.search(r"(?<!\w)-\W?\d", written) and "-" not in reference:
        return True
    if (phone := _PHONE.search(written)) and _PHONE.search(reference):
        return re.sub(r"\D", "", phone[0]) not in re.sub(r"\D", "", reference.partition(" ext")[0])
    right = set(values_in(reference, language, ".,"))
    table = table_for(language)
    if table and not table.amounts.cents.isdisjoint(written.split()):  # "12 yen and 5 cents" is 12.05.
        right |= {part for value in right for part in (value // 1, value % 1 * 100)}
    if clock := re.search(r"(\d+):[3-5]\d", reference):  # "A quarter to 12" is 11:45.
        right |= {Decimal(int(clock[1]) + 1), Decimal(int(clock[1]) % 12 + 1)}
    return not right.issuperset(values_in(written, language, region_of(language).point))


def measure(file: Path, *, show: bool) -> int:
    """Prints one language's figures, and returns how many of its values are wrong."""
    language, wrong, in_digits = file.stem, 0, 0
    cases = [line.split("\t") for line in file.read_text("utf-8").splitlines() if line]
    numbers = [said for said, reference in cases if re.search(r"\d", reference)]
    for said, reference in cases:
        written = written_form(said, language)
        in_digits += bool(re.search(r"\d", reference) and re.search(r"\d", written))
        wrong += (is_bad := is_wrong(written, reference, language))
        if is_bad or (show and written != reference):
            print(f"{'WRONG' if is_bad else 'other'}\t{said}\t{written}\t{reference}")
    share = f"{in_digits} of the {len(numbers)} with a number got digits ({in_digits / max(len(numbers), 1):.0%})"
    print(f"{language}: {wrong} wrong values in {len(cases)} cases; {share}")
    return wrong


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("--show", action="store_true", help="print each case that differs from the reference")
    options = parser.parse_args()
    if not (files := [file for file in sorted(options.folder.glob("*.tsv")) if table_for(file.stem)]):
        parser.error(f"{options.folder} has no file such as en.tsv for a language with written forms")
    raise SystemExit(sum(measure(file, show=options.show) for file in files) > 0)


if __name__ == "__main__":
    main()
