"""Files that have been through a review: their comments are shown, and they are not replaced unawares."""

import subprocess

import pytest

from editor.documents.export.formats import convert_file
from editor.documents.importing.office import import_document
from editor.documents.importing.reading import Loss
from editor.errors import EditorError
from tests.documents.test_office import both_formats, lines, run, word, writer
from tests.systems import require

pytestmark = pytest.mark.usefixtures("qapp")

REVIEWED = """<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0" xmlns:dc="http://purl.org/dc/elements/1.1/"
 office:version="1.3" office:mimetype="application/vnd.oasis.opendocument.text"><office:body><office:text>
<text:tracked-changes><text:changed-region text:id="t"><text:deletion><office:change-info>
<dc:creator>Editor</dc:creator><dc:date>2020-01-01T00:00:00</dc:date></office:change-info><text:p>old</text:p>
</text:deletion></text:changed-region></text:tracked-changes>
<text:p>Pay <office:annotation office:name="a"><dc:creator>Editor</dc:creator><dc:date>2020-01-01T00:00:00</dc:date>
<text:p>Too much?</text:p><text:p>Ask &lt;them&gt;.</text:p></office:annotation>ten<office:annotation-end
 office:name="a"/> now<text:change text:change-id="t"/>.<text:note text:note-class="footnote"><text:note-citation
>1</text:note-citation><text:note-body><text:p>In cash.</text:p></text:note-body></text:note></text:p>
<text:p>End<office:annotation><dc:creator>Author</dc:creator><text:p>Sí.</text:p></office:annotation></text:p>
</office:text></office:body></office:document>"""


@both_formats
def test_libreoffice_s_comments_become_notes_and_footnotes_keep_their_numbers(suffix, tmp_path):
    require("soffice")
    (source := tmp_path / "a.fodt").write_text(REVIEWED, encoding="utf-8")
    private = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", private, "--headless", "--convert-to", suffix[1:], source], cwd=tmp_path, check=True)
    document, losses = import_document(source.with_suffix(suffix).read_bytes())
    assert [" ".join(line.split()) for line in lines(document)] == [
        *("Pay tenC1 now.1", "EndC2", "", "1 In cash."),
        *("C1 Editor: Too much?", "Ask <them>.", "C2 Author: Sí."),
    ]
    assert {Loss.COMMENTS, Loss.CHANGES} <= set(losses)


def reference(key):
    return f'<w:r><w:commentReference w:id="{key}"/></w:r>'


def test_a_word_comment_is_kept_wherever_it_stands():
    body = f'<w:p>{run("a")}<w:del>{reference(0)}</w:del><w:r><w:footnoteReference w:id="1"/></w:r>{reference(2)}</w:p>'
    note = f'<w:footnote w:id="1"><w:p>{run("note")}{reference(1)}</w:p></w:footnote>'
    comments = "".join(
        f'<w:comment w:id="{key}"><w:p>{text and run(text)}{reference(key)}</w:p></w:comment>'
        for key, text in enumerate(["on deleted text", "on a note", ""])
    )
    document, _ = import_document(word(body, footnotes=note, comments=comments))
    assert lines(document) == ["a1", "", "1 noteC1", "C1 on a note", "C2 on deleted text"]


def test_an_opendocument_comment_is_kept_wherever_it_stands():
    deleted = "<changed-region><p>old<annotation><p>on deleted text</p></annotation></p></changed-region>"
    document, _ = import_document(writer(f"{deleted}<p>a <annotation><p>between</p></annotation> b</p>"))
    assert lines(document) == ["a C1 b", "", "C1 between", "C2 on deleted text"]


def test_a_tracked_change_in_a_footnote_is_named():
    note = f'<w:footnote w:id="1"><w:p><w:del>{run("old")}</w:del></w:p></w:footnote>'
    assert Loss.CHANGES in import_document(word("<w:p/>", footnotes=note))[1]


def with_tracked_change():
    return word(f"<w:p>{run('kept')}<w:del>{run('old')}</w:del></w:p>")


def other_name(path, way):
    """Another way to reach the same file."""
    other = path.with_stem("other")
    if way in ("symlink_to", "hardlink_to"):
        getattr(other, way)(path)
        return other
    return path.parent / way / path.name


each_name = pytest.mark.parametrize("way", [".", "missing/..", "symlink_to", "hardlink_to"])


@each_name
def test_converting_a_file_onto_itself_names_the_losses_and_writes_nothing(way, tmp_path):
    (path := tmp_path / "a.docx").write_bytes(original := with_tracked_change())
    with pytest.raises(EditorError, match=r"a\.docx itself.*tracked changes"):
        convert_file(path, other_name(path, way))
    assert path.read_bytes() == original
