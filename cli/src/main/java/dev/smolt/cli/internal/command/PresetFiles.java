package dev.smolt.cli.internal.command;

import dev.smolt.scenarios.internal.toml.Presets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the archive's copies of the presets, whole and sealed, to be edited. The build runs it. */
public final class PresetFiles {
  private PresetFiles() {}

  /** Writes them to the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    for (String name : Presets.names()) {
      Files.writeString(folder.resolve(name + ".toml"), Presets.text(name));
    }
  }
}
