import pytest

from tests.speech import clip, silence, stream, write


def test_a_folder_is_enrolled_past_its_bad_files(cli, tmp_path):
    for style in range(3):
        write(tmp_path / "takes" / "zurück 👍" / f"{style}.flac", clip("go back", style))
    write(tmp_path / "takes" / "other" / "mute.wav", silence(1))
    for junk in ("broken.wav", "._0.flac", "notes.txt"):
        (tmp_path / "takes" / "other" / junk).write_text("junk")
    output = cli("enroll", "--from-dir", tmp_path / "takes")
    assert "Enrolled 3 takes of 1 command; skipped 2" in output
    assert "mute.wav: The recording is silent" in output
    assert cli("list") == "zurück 👍\t3 takes\n"
    assert "Removed 3 takes" in cli("remove", "zurück 👍")


@pytest.mark.usefixtures("profile_path")
def test_recognize_prints_one_object_a_file_in_order(cli, tmp_path):
    files = [write(tmp_path / f"{n}.wav", sound) for n, sound in enumerate([clip("undo"), clip("banana"), silence(1)])]
    undo, banana, nothing = cli("recognize", "--json", *files)
    assert (undo["file"], undo["command"], undo["best"]) == (str(files[0]), "undo", "undo")
    assert banana["best"]
    assert banana["command"] is nothing["best"] is None
    assert nothing["confidence"] == 0


@pytest.mark.usefixtures("profile_path")
def test_listen_never_looks_ahead(cli, tmp_path):
    sound = stream("undo", "paste")
    first, second = cli("listen", "--json", "--input", write(tmp_path / "all.wav", sound))
    assert (first["command"], second["command"]) == ("undo", "paste")
    assert cli(
        "listen", "--json", "--input", write(tmp_path / "part.wav", sound[: round(first["decided"] * 16000)])
    ) == [first]


def test_config_prints_what_was_set(cli):
    cli("config", "features=plp", "only_my_voice=true")
    assert {"features=plp", "only_my_voice=true", "engine=dtw"} <= set(cli("config").splitlines())


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["recognize", "missing.wav"], 1, "missing.wav"),
        (["listen", "--input", "missing.wav"], 1, "missing.wav"),
        (["enroll", "--from-dir", "missing"], 1, "missing"),
        (["enroll", "x", "missing.wav"], 1, "Nothing was enrolled"),
        (["config", "features=psychic"], 1, "robust, neural"),
        (["config", "colour=red"], 1, "no setting"),
        (["remove", "undo", "nothing"], 1, "Nothing was removed"),
        (["config", "features"], 2, "KEY=VALUE"),
        (["enroll"], 2, "--from-dir"),
    ],
)
def test_failures_name_their_cause(cli, profile_path, arguments, status, message):
    before = profile_path.read_bytes()
    assert message in cli(*arguments, status=status)
    assert profile_path.read_bytes() == before


def test_a_mistyped_profile_is_not_made(cli, tmp_path):
    assert "no profile" in cli("recognize", "a.wav", status=1)
    assert not list(tmp_path.iterdir())
