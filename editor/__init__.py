"""Voice Editor. Its public interface is the `voice-editor` command and the command ids; nothing here is API."""
