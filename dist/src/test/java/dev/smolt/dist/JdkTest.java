package dev.smolt.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdkTest {
  @TempDir Path folder;

  private Jdk jdk(String system, String processor, String version) throws IOException {
    Path home = Files.createTempDirectory(folder, "jdk");
    Files.writeString(
        home.resolve("release"),
        "JAVA_VERSION=\"%s\"\r\nOS_NAME=\"%s\"\r\nOS_ARCH=\"%s\"\r\n"
            .formatted(version, system, processor));
    Jdk jdk = Jdk.in(home);
    Files.createDirectory(jdk.jmods());
    Files.createDirectory(home.resolve("bin"));
    Files.createFile(jdk.jlink());
    return jdk;
  }

  @Test
  void aFolderThatIsNoJdkIsRefused() {
    assertThatThrownBy(() -> Jdk.in(folder)).hasMessageStartingWith(folder + " is not a JDK");
  }

  @Test
  void aJdkForAnotherSystemOrTooOldIsRefused() {
    assertThatThrownBy(() -> jdk("Linux", "x86_64", "21.0.2").requireFor("Windows"))
        .hasMessageEndingWith("is Java 21 for Linux; name a JDK for Windows, 17 or later");
    assertThatThrownBy(() -> jdk("Linux", "x86_64", "11.0.21").requireFor("Linux"))
        .hasMessageContaining("is Java 11 for Linux");
  }

  @Test
  void aJdkThatRunsHereLinksItself() throws IOException {
    Jdk host = jdk("Linux", "amd64", "17.0.15");
    Jdk target = jdk("Linux", "x86_64", "25");
    assertThat(target.linker(host, List.of(host))).isEqualTo(target);
    Files.delete(target.jlink());
    assertThatThrownBy(() -> target.linker(host, List.of(host))).hasMessageContaining("not a JRE");
  }

  @Test
  void anotherSystemsJdkNeedsAJlinkOfItsVersionThatRunsHere() throws IOException {
    Jdk host = jdk("Linux", "x86_64", "17.0.15");
    Jdk target = jdk("Windows", "x86_64", "21.0.10");
    Jdk arm = jdk("Linux", "aarch64", "21.0.10");
    Jdk fit = jdk("Linux", "x86_64", "21.0.2");
    assertThat(target.linker(host, List.of(target, arm, host, fit))).isEqualTo(fit);
    assertThatThrownBy(() -> target.linker(host, List.of(target, arm, host)))
        .hasMessageEndingWith("Name a JDK 21 for Linux on x86_64 with -Dsmolt.jlinkJdk=DIR");
    Files.delete(target.jmods());
    assertThatThrownBy(() -> target.linker(host, List.of(fit)))
        .hasMessageContaining("has no folder jmods");
  }
}
