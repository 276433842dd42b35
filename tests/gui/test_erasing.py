from tests.gui.conftest import press
from voicecontrol.profiles import cache


def test_delete_everything_erases_the_cache_of_a_profile_kept_elsewhere(editor, recognizer):
    recognizer.prepare()
    assert recognizer.profile.cache.path.exists()
    editor.run("voice_profiles", lambda panel: (press(panel, "Delete Everything…"), panel.reject()), "Delete")
    assert not cache.cache_folder().exists()
