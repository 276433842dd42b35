import pytest

from voicecontrol.lab.listings import read_transcripts
from voicecontrol.lab.texts import LabError


@pytest.fixture
def said(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "a.wav").touch()
        (tmp_path / "transcripts.tsv").write_bytes(text.encode(encoding))
        return [each.said for each in read_transcripts(tmp_path / "transcripts.tsv", "en")]

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        'a.wav\tA "naïve" café\t\t\n',
        '"a.wav"\t"A ""naïve"" café"\r\n',
        'File\tSpeaker\tText\tSeconds\na.wav\tAnn\tA "naïve" café\t2.5\n',
    ],
)
def test_only_the_column_of_speech_is_speech(said, text, encoding):
    assert said(text, encoding) == ['A "naïve" café']


@pytest.mark.parametrize("line", ["a.wav\ttwo\tAnn", "a.wav\t\ttwo"])
def test_which_column_is_speech_is_not_guessed(said, line):
    with pytest.raises(LabError, match="line 2: there are more than two columns"):
        said(f"a.wav\tone\n{line}")
