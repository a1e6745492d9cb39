package dev.smolt.report.internal.output;

import dev.smolt.data.internal.text.AtomicFile;
import dev.smolt.data.internal.text.BadInputException;
import dev.smolt.data.internal.text.FilesRead;
import dev.smolt.data.internal.text.Numbers;
import dev.smolt.data.internal.text.TextFile;
import dev.smolt.report.internal.figure.Drawing;
import dev.smolt.report.internal.figure.PrintSize;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The folder that {@code --out} names: tables, figures and {@code report.html}. */
public final class ResultsFolder {
  private static final String REPORT = "report.html";
  private static final int NAMED = 8;

  private ResultsFolder() {}

  /**
   * Writes everything, replacing files of the same names, and returns the report's path. If that
   * would change a file that the command has read, nothing is written. Where figures cannot be
   * drawn, the rest is written and a warning says why.
   */
  public static Path write(Results results, Path folder, PrintSize size, PrintWriter err) {
    Map<String, AtomicFile.Bytes> files = new LinkedHashMap<>();
    ScenarioFiles scenarios = new ScenarioFiles(results.scenarios, folder);
    scenarios.files.forEach((name, bytes) -> files.put(name, out -> out.write(bytes)));
    results.files.forEach((name, text) -> files.put(name, AtomicFile.utf8(text)));
    files
        .entrySet()
        .removeIf(file -> isReadAndTheSame(folder.resolve(file.getKey()), file.getValue()));
    Stream.of(files.keySet(), figureFiles(results.figures.keySet()), List.of(REPORT))
        .flatMap(Collection::stream)
        .forEach(name -> refuseIfRead(folder, name));

    makeFolder(folder);
    files.forEach(
        (name, bytes) -> {
          Path file = folder.resolve(name);
          makeFolder(file.resolveSibling(""));
          AtomicFile.writeBytes(file, bytes);
        });
    List<ReportPage.Picture> pictures = writeFigures(results, folder, size, err);
    warnOfLeftovers(results, pictures, folder, err);
    Path report = folder.resolve(REPORT);
    AtomicFile.writeString(report, ReportPage.html(results, pictures, scenarios.texts));
    return report;
  }

  /** The same, with figures of the usual size. */
  public static Path write(Results results, Path folder, PrintWriter err) {
    return write(results, folder, PrintSize.USUAL, err);
  }

  private static boolean isReadAndTheSame(Path file, AtomicFile.Bytes content) {
    if (!FilesRead.has(file) || !Files.isRegularFile(file)) {
      return false;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content.writeTo(bytes);
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
    return Arrays.equals(bytes.toByteArray(), TextFile.bytes(file));
  }

  private static void refuseIfRead(Path folder, String name) {
    if (FilesRead.has(folder.resolve(name))) {
      throw new BadInputException(
          "--out %s would overwrite %s, which this command reads, so nothing was written; name another folder"
              .formatted(folder, folder.resolve(name)));
    }
  }

  private static void makeFolder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
  }

  private static List<String> figureFiles(Collection<String> figures) {
    return figures.stream().flatMap(name -> Stream.of(name + ".svg", name + ".png")).toList();
  }

  /** They are not deleted, since they may be the only copy. The report lists them for the next. */
  private static void warnOfLeftovers(
      Results results, List<ReportPage.Picture> pictures, Path folder, PrintWriter err) {
    List<String> left = new ArrayList<>(EarlierReport.files(folder.resolve(REPORT)));
    left.removeAll(results.scenarios.keySet());
    left.removeAll(results.files.keySet());
    left.removeAll(figureFiles(pictures.stream().map(ReportPage.Picture::name).toList()));
    left.removeIf(name -> FilesRead.has(folder.resolve(name)));
    if (!left.isEmpty()) {
      String warning =
          "this folder still holds %s from an earlier run: %s. They are not this run's results; delete them, or give each run its own --out"
              .formatted(Numbers.count(left.size(), "file"), Numbers.some(left, NAMED));
      results.warning(warning).detail(EarlierReport.LEFT, String.join(", ", left));
      err.println("warning: " + warning);
    }
  }

  private static List<ReportPage.Picture> writeFigures(
      Results results, Path folder, PrintSize size, PrintWriter err) {
    if (results.figures.isEmpty()) {
      return List.of();
    }
    Optional<String> obstacle = Drawing.obstacle();
    if (obstacle.isPresent()) {
      results.warning(obstacle.get());
      err.println("warning: " + obstacle.get());
      return List.of();
    }
    List<ReportPage.Picture> pictures = new ArrayList<>();
    results.figures.forEach(
        (name, captioned) -> {
          Drawing drawing = new Drawing(captioned.figure().get(), size);
          if (drawing.dpi() < size.dpi()) {
            err.println(
                "note: %s.png is so large that it has only %s dpi; its SVG has no such limit"
                    .formatted(name, drawing.dpi()));
          }
          String svg = drawing.svg();
          AtomicFile.writeString(folder.resolve(name + ".svg"), svg);
          AtomicFile.writeBytes(folder.resolve(name + ".png"), drawing::writePng);
          pictures.add(new ReportPage.Picture(name, captioned.caption(), svg));
        });
    return pictures;
  }
}
