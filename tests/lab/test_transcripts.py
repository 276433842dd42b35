import pytest

from voicecontrol.lab.texts import LabError
from voicecontrol.lab.transcripts import read_transcripts


@pytest.fixture
def said(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "a.wav").touch()
        (tmp_path / "transcripts.tsv").write_bytes(text.encode(encoding))
        return [each.said for each in read_transcripts(tmp_path / "transcripts.tsv", "en")]

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    ("text", "warns"),
    [
        ('a.wav\tA "naïve" café\t\t\n', False),
        ('a.wav\tA "naïve" café\tAnn\t2.5\n', True),
        ('"a.wav"\t"A ""naïve"" café"\r\n', False),
        ('File\tSpeaker\tText\na.wav\tAnn\tA "naïve" café\n', False),
    ],
)
def test_only_the_column_of_speech_is_speech(said, caplog, text, warns, encoding):
    assert (said(text, encoding), "later ones are ignored" in caplog.text) == (['A "naïve" café'], warns)


def test_an_empty_second_column_is_not_guessed_at(said):
    with pytest.raises(LabError, match="line 2: the second column is empty"):
        said("a.wav\tone\na.wav\t\ttwo")
