"""Writes spoken e-mail and web addresses, such as "ann at example dot com", in their usual form."""

import mimetypes
import re
import unicodedata

from voicecontrol.dictation.forms.numbers import digits_in, row_at
from voicecontrol.dictation.forms.region import Region
from voicecontrol.dictation.forms.table import Phrases
from voicecontrol.dictation.forms.tokens import Form, FormTokens

_PIECE = re.compile(r"\w+(?:[-.+]\w+)*")
_WRITTEN_START = re.compile(r"(?:https?://|[\w.+-]+@)(?=\w)")
_MOST_PIECES = 12
_MOST_WORDS_OF_NAME = 3


def address(tokens: FormTokens, at: int, _: Region) -> Form | None:
    """The rule for an e-mail or web address."""
    if _is_inside_address(tokens, at):
        return None
    form = _email_at(tokens, at) or _web_address_at(tokens, at)
    if not form or form.end == at + 1:
        return None
    letters = unicodedata.normalize("NFD", form.text)  # a model gives names their accents, and addresses have none
    return Form(unicodedata.normalize("NFC", letters.replace("\N{COMBINING ACUTE ACCENT}", "")), form.end)


def _is_inside_address(tokens: FormTokens, at: int) -> bool:
    """Whether a spelled letter or a sign comes before, so that an address from here would lack its start."""
    words, before = tokens.table.addresses, tokens.before(at)
    is_spelled = len(before) == 1 and (len(tokens.key(at)) == 1 or not tokens.table.is_function_word(before))
    return is_spelled or tokens.follows(at, [*words.dots, *words.joiners])


def _email_at(tokens: FormTokens, at: int) -> Form | None:
    words = tokens.table.addresses
    if not (mailbox := _chain_at(tokens, at)) or mailbox.text.startswith("www."):
        return None
    start = _after_sign(tokens, mailbox.end, words.at_signs)
    is_sure = bool(start or (mailbox.end > at + 1 and _is_joined_name(tokens, mailbox.text)))
    if not (start := start or _after_sign(tokens, mailbox.end, words.at)):
        return None
    domain = _domain_at(tokens, start, is_sure=True) or (_spaced_domain_at(tokens, start) if is_sure else None)
    if not domain or re.search(r"^www\.|[@/]", domain.text) or tokens.goes_on_with(domain.end, words.slashes):
        return None
    if not any(map(str.isalpha, mailbox.text)) or _is_surname(tokens, at):
        return None
    if not (is_sure or _is_mailbox(tokens, at, start, domain)):
        return None
    return Form(f"{mailbox.text}@{domain.text}", domain.end)


def _is_joined_name(tokens: FormTokens, name: str) -> bool:
    """Whether a name is joined as "ann.lee" is, and is neither a domain nor a file's name."""
    ending = name.rpartition(".")[2]
    is_file = len(ending) > 1 and f".{ending}" in mimetypes.types_map
    return bool(re.search(r"[._]", name)) and ending not in tokens.table.addresses.domains and not is_file


def _is_surname(tokens: FormTokens, at: int) -> bool:
    """Whether the name before may be part of the mailbox, as in "es Juan Pérez arroba"."""
    return tokens.is_name(at) and not tokens.gap(at) and tokens.is_name(at - 1)


def _is_mailbox(tokens: FormTokens, at: int, start: int, domain: Form) -> bool:
    """Whether the words before "at" are a mailbox, as in "write to ann at example.com".

    They are not in "tickets at example.com" or "write to Bob at Amazon.com".
    """
    words = tokens.table.addresses
    if tokens.table.is_function_word(tokens.key(at)) or tokens.key(at) in words.not_mailboxes:
        return False
    has_lead = tokens.key(at - 1) in words.leads
    if domain.text.partition(".")[0] in words.mail_hosts or _is_joined_name(tokens, tokens.key(at)):
        return has_lead or bool(tokens.gap(at))
    is_stated = tokens.before(at) in tokens.table.codes.links  # "my email is Ann at"
    is_person_at_firm = (tokens.is_name(at) or tokens.is_name(start)) and not is_stated
    return has_lead and tokens.is_near(at, at, words.cues) and not is_person_at_firm


def _web_address_at(tokens: FormTokens, at: int) -> Form | None:
    words, scheme, start = tokens.table.addresses, "", at
    if tokens.key(at) in ("http", "https") and (start := _after_sign(tokens, at + 1, words.schemes)):
        scheme = f"{tokens.key(at)}://"
    domain = _domain_at(tokens, start or at, is_sure=bool(scheme))
    if not domain:
        return None
    text, end = scheme + domain.text, domain.end
    while "@" not in text and (start := _after_sign(tokens, end, words.slashes)) and (step := _chain_at(tokens, start)):
        text, end = f"{text}/{step.text}", step.end
    return Form(text, end)


def _domain_at(tokens: FormTokens, at: int, *, is_sure: bool) -> Form | None:
    """The longest domain name that begins here and has a known ending.

    `is_sure` says that the words before it, such as "https", show that a domain begins here.
    """
    words, table = tokens.table.addresses, tokens.table
    for form in reversed(_chains_at(tokens, at)):
        *names, ending = form.text.split(".")
        is_marked = is_sure or form.text.startswith("www.") or bool(_WRITTEN_START.match(form.text))
        is_prose = names and (table.is_function_word(names[0]) or tokens.before(at) in table.determiners)
        if not names or names == ["www"] or (is_prose and not is_marked):  # "the early dot com"
            continue
        is_noun = tokens.ends_noun_phrase(form.end) or tokens.goes_on_with(form.end, words.slashes)
        if ending in words.domains and (is_marked or is_noun or tokens.before(at) in words.site_leads):
            return form  # and not "many dot com firms"
        is_led = is_marked or (tokens.gap(form.end) and tokens.before(at) in words.site_leads - table.dates.verb_leads)
        if ending in words.everyday_domains and is_led and names[-1] not in words.domains:
            return form
    return None


def _spaced_domain_at(tokens: FormTokens, at: int) -> Form | None:
    """A domain whose name the model wrote as several words: "at green fields dot com"."""
    for start in range(at + 1, at + _MOST_WORDS_OF_NAME):
        if tokens.gap(start) or not tokens.key(start - 1).isalnum() or tokens.key(start) in tokens.table.addresses.at:
            break
        if domain := _domain_at(tokens, start, is_sure=True):
            return Form("".join(map(tokens.key, range(at, start))) + domain.text, domain.end)
    return None


def _chain_at(tokens: FormTokens, at: int) -> Form | None:
    return next(reversed(_chains_at(tokens, at)), None)


def _chains_at(tokens: FormTokens, at: int) -> list[Form]:
    """Each run of words from here that spoken signs join, the shortest first: "ann" and "ann.lee" for "ann dot lee"."""
    words = tokens.table.addresses
    signs = {**words.joiners, **dict.fromkeys(words.dots, ".")}
    chains, text = list[Form](), ""
    while len(chains) < _MOST_PIECES and (piece := _piece_at(tokens, at)):
        chains.append(Form(text + piece.text, piece.end))
        if not (at := _after_sign(tokens, piece.end, list(signs))):
            break
        text += piece.text + signs[tokens.phrase(piece.end, at)]
    return chains


def _piece_at(tokens: FormTokens, at: int) -> Form | None:
    """One part of an address: a word, or letters that were spelled, with any number that follows."""
    words = tokens.table.addresses
    if end := tokens.after_phrase(at, words.webs):
        return Form("www", end)
    text, end = tokens.key(at), at + 1
    if not _PIECE.fullmatch(_WRITTEN_START.sub("", text)) or tokens.after_phrase(at, [*words.dots, *words.at_signs]):
        return None
    is_letter = tokens.written(at).isupper() or not tokens.before(at) or not tokens.table.is_function_word(text)
    while is_letter and len(tokens.key(end - 1)) == len(tokens.joined(end)) == 1:
        if tokens.written(end).isupper() != tokens.written(at).isupper():
            break
        text, end = text + tokens.key(end), end + 1
    row = row_at(tokens, end) if tokens.joined(end) and not tokens.table.is_function_word(text) else []
    if row and tokens.goes_on_with(row[-1].end, [*words.at, *words.at_signs]) and not row_at(tokens, at):
        return Form(text + digits_in(row), row[-1].end)
    return Form(text, end)


def _after_sign(tokens: FormTokens, at: int, names: Phrases) -> int:
    """The index after a sign's name that begins here, or 0 if none does. A model may set the name off with commas."""
    end = tokens.after_phrase(at, names)
    return end if end and {tokens.gap(at), tokens.gap(end)} <= {"", ","} else 0
