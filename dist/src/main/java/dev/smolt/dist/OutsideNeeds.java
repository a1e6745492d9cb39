package dev.smolt.dist;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.fornwall.jelf.ElfDynamicSection;
import net.fornwall.jelf.ElfFile;

/** Finds what a runtime needs, and would find neither in itself nor on a user's computer. */
final class OutsideNeeds {
  /** The C and C++ libraries and zlib. FreeType comes with fontconfig, which any Java needs. */
  private static final Pattern ON_EVERY_LINUX =
      Pattern.compile("(ld-linux.*|lib(c|m|dl|rt|pthread|stdc\\+\\+|gcc_s|z|freetype))\\.so\\..*");

  /** Smolt opens no window and makes no sound. */
  private static final Set<String> NEVER_LOADED =
      Set.of("libawt_xawt.so", "libjawt.so", "libsplashscreen.so", "libjsound.so");

  /** Windows has these only if some other program has installed them. */
  private static final Pattern VISUAL_C = Pattern.compile("(vcruntime|msvcp|msvcr)\\d\\w*\\.dll");

  private OutsideNeeds() {}

  /** The names of the missing libraries, and the targets of links that lead out of the runtime. */
  static SortedSet<String> of(Path runtime) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(runtime)) {
      files = all.toList();
    }
    SortedSet<String> needs = new TreeSet<>();
    for (Path file : files) {
      if (Files.isSymbolicLink(file)) {
        if (!Files.exists(file) || !file.toRealPath().startsWith(runtime.toRealPath())) {
          needs.add(Files.readSymbolicLink(file).toString());
        }
      } else {
        needs.addAll(libraries(file));
      }
    }
    files.forEach(file -> needs.remove(name(file)));
    return needs;
  }

  private static List<String> libraries(Path file) throws IOException {
    String name = name(file);
    if (name.endsWith(".dll") || name.endsWith(".exe")) {
      String bytes = Files.readString(file, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
      return VISUAL_C.matcher(bytes).results().map(found -> found.group()).toList();
    }
    if (name.endsWith(".so") && !NEVER_LOADED.contains(name)) {
      ElfDynamicSection links = ElfFile.from(Files.readAllBytes(file)).getDynamicSection();
      return links.getNeededLibraries().stream()
          .filter(ON_EVERY_LINUX.asMatchPredicate().negate())
          .toList();
    }
    return List.of();
  }

  private static String name(Path file) {
    return file.getFileName().toString().toLowerCase(Locale.ROOT);
  }
}
