from pathlib import Path

import voicecontrol
from editor.reference import phrases_file


def test_the_librarys_copy_of_the_built_in_phrases_is_current():
    assert (Path(voicecontrol.__file__).parent / "data" / "starter-en.tsv").read_text("utf-8") == phrases_file()
