package dev.smolt.dist;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts a JDK down to a runtime that stands alone, for an archive that needs no Java. */
public final class BundledRuntime {
  private static final String MODULES =
      "java.se,jdk.charsets,jdk.incubator.vector,jdk.localedata,jdk.unsupported";

  /** The properties that may name a JDK whose jlink can run here. */
  private static final List<String> LINKERS =
      List.of("smolt.jlinkJdk", "smolt.linuxJdk", "smolt.windowsJdk", "java.home");

  private BundledRuntime() {}

  /** The arguments are the system, Linux or Windows, a JDK for it, and the folder to make. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Jdk jdk = Jdk.in(Path.of(args[1]));
    jdk.requireFor(args[0]);
    Path runtime = Path.of(args[2]);
    link(jdk, jdk.linker(Jdk.in(Path.of(System.getProperty("java.home"))), linkers()), runtime);
    Set<String> needs = OutsideNeeds.of(runtime);
    if (!needs.isEmpty()) {
      throw new WrongJdkException(
          ("a runtime made from %s would need %s, which a user's computer may lack. Name a JDK"
                  + " that is built to stand alone, such as Eclipse Temurin")
              .formatted(jdk.home(), String.join(", ", needs)));
    }
    credit(jdk, runtime);
  }

  private static List<Jdk> linkers() throws IOException {
    List<Jdk> named = new ArrayList<>();
    for (String property : LINKERS) {
      String home = System.getProperty(property);
      if (home != null) {
        named.add(Jdk.in(Path.of(home)));
      }
    }
    return named;
  }

  private static void link(Jdk jdk, Jdk linker, Path runtime)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.addAll(List.of(linker.jlink().toString(), "--no-header-files", "--no-man-pages"));
    command.addAll(List.of("--output", runtime.toString()));
    // On Windows, Java takes its random numbers from the system through this further module.
    command.addAll(
        List.of("--add-modules", jdk.isForWindows() ? MODULES + ",jdk.crypto.mscapi" : MODULES));
    if (!linker.equals(jdk)) {
      command.addAll(List.of("--module-path", jdk.jmods().toString()));
    }
    Process jlink = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(jlink.getInputStream().readAllBytes(), Charset.defaultCharset());
    if (jlink.waitFor() != 0) {
      throw new WrongJdkException(
          "%s could not link %s: %s".formatted(linker.jlink(), jdk.home(), said.strip()));
    }
  }

  /** Adds what jlink leaves behind: the maker's notices, and which build of which source it is. */
  private static void credit(Jdk jdk, Path runtime) throws IOException {
    Path legal = runtime.resolve("legal");
    if (!Files.exists(legal.resolve("java.base/LICENSE"))) {
      throw new WrongJdkException(
          jdk.home() + " has no licence to hand on; name a JDK that has legal/java.base/LICENSE");
    }
    try (DirectoryStream<Path> notices =
        Files.newDirectoryStream(jdk.home(), "{NOTICE,LICENSE,DISCLAIMER}*")) {
      for (Path notice : notices) {
        Files.copy(notice, legal.resolve(notice.getFileName()));
      }
    }
    Path release = runtime.resolve("release");
    List<String> lines = new ArrayList<>(Files.readAllLines(jdk.home().resolve("release")));
    lines.removeIf(line -> line.startsWith("MODULES="));
    Files.readAllLines(release).stream().filter(l -> l.startsWith("MODULES=")).forEach(lines::add);
    Files.write(release, lines);
  }
}
