package dev.smolt.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;

/**
 * A JDK, as its {@code release} file describes it.
 *
 * @param version the first number of its version, such as 21
 */
record Jdk(Path home, String system, String processor, int version) {
  private static final int OLDEST = 17;

  static Jdk in(Path home) throws IOException {
    Path file = home.resolve("release");
    if (!Files.isRegularFile(file)) {
      throw new WrongJdkException(
          home + " is not a JDK; name the folder that holds bin, lib and the file release");
    }
    Properties release = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      release.load(in);
    }
    String version = field(release, "JAVA_VERSION");
    if (!version.matches("\\d{1,3}(\\D.*)?")) {
      throw new WrongJdkException(file + " gives no JAVA_VERSION; unpack the JDK again");
    }
    return new Jdk(
        home,
        field(release, "OS_NAME"),
        field(release, "OS_ARCH").replace("amd64", "x86_64"),
        Integer.parseInt(version.split("\\D", 2)[0]));
  }

  private static String field(Properties release, String name) {
    return release.getProperty(name, "").replace("\"", "");
  }

  /** Refuses a JDK that is for another system, or too old for Smolt. */
  void requireFor(String wanted) {
    if (!system.equals(wanted) || version < OLDEST) {
      throw new WrongJdkException(
          "%s is Java %d for %s; name a JDK for %s, %d or later"
              .formatted(home, version, system, wanted, OLDEST));
    }
  }

  /** The first of some JDKs whose jlink runs on the host and can read this one's modules. */
  Jdk linker(Jdk host, List<Jdk> others) {
    if (runsOn(host)) {
      if (!Files.exists(jlink())) {
        throw new WrongJdkException(home + " has no jlink; name a whole JDK, not a JRE");
      }
      return this;
    }
    if (!Files.isDirectory(jmods())) {
      throw new WrongJdkException(
          ("%s has no folder jmods, so only its own jlink can link it, on %s. Build there, or"
                  + " unpack its maker's JMODs into %s")
              .formatted(home, system, jmods()));
    }
    return others.stream()
        .filter(other -> other.runsOn(host) && other.version == version)
        .filter(other -> Files.exists(other.jlink()))
        .findFirst()
        .orElseThrow(
            () ->
                new WrongJdkException(
                    ("%s is Java %d for %s, and only a jlink of that version can link it. Name a"
                            + " JDK %2$d for %s on %s with -Dsmolt.jlinkJdk=DIR")
                        .formatted(home, version, system, host.system, host.processor)));
  }

  private boolean runsOn(Jdk host) {
    return system.equals(host.system) && processor.equals(host.processor);
  }

  boolean isForWindows() {
    return system.equals("Windows");
  }

  Path jlink() {
    return home.resolve("bin").resolve(isForWindows() ? "jlink.exe" : "jlink");
  }

  Path jmods() {
    return home.resolve("jmods");
  }
}
