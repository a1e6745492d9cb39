package dev.smolt.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutsideNeedsTest {
  @TempDir Path runtime;

  @Test
  void windowsLacksVisualCButHasItsOwnLibraries() throws IOException {
    Files.writeString(runtime.resolve("awt.dll"), "KERNEL32.dll\0MSVCP140.dll\0VCRUNTIME140_1.dll");
    Files.createFile(runtime.resolve("msvcp140.dll"));
    assertThat(OutsideNeeds.of(runtime)).containsExactly("vcruntime140_1.dll");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLibraryNeedsItsSiblingsButNotTheCLibrary() throws IOException {
    Path library = Path.of(System.getProperty("java.home"), "lib", "libnio.so");
    Files.copy(library, runtime.resolve("libnio.so"));
    assertThat(OutsideNeeds.of(runtime)).contains("libnet.so").doesNotContain("libc.so.6");
    Files.copy(library.resolveSibling("libnet.so"), runtime.resolve("libnet.so"));
    assertThat(OutsideNeeds.of(runtime)).doesNotContain("libnet.so");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void onlyLinksThatStayInsideWillDo(@TempDir Path etc) throws IOException {
    Path settings = Files.createFile(etc.resolve("java.security"));
    Files.createFile(runtime.resolve("LICENSE"));
    Files.createSymbolicLink(runtime.resolve("inside"), Path.of("LICENSE"));
    Files.createSymbolicLink(runtime.resolve("outside"), settings);
    Files.createSymbolicLink(runtime.resolve("dangling"), Path.of("gone"));
    assertThat(OutsideNeeds.of(runtime)).containsExactly(settings.toString(), "gone");
  }
}
