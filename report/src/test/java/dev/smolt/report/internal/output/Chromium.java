package dev.smolt.report.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless browser, for tests of what a reader really gets. */
public final class Chromium {
  private Chromium() {}

  /** The page after loading and running any script. Skips the test if there is no browser. */
  public static String load(Path page, Path scratch) throws IOException, InterruptedException {
    Optional<Path> browser =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(
                folder -> Stream.of("chromium", "chromium-browser").map(Path.of(folder)::resolve))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent() || System.getProperty("smolt.require", "").contains("chromium"));
    assertThat(browser).as("chromium on the PATH").isPresent();
    List<String> command =
        new ArrayList<>(
            List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--dump-dom"));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    Path dom = scratch.resolve("dom.html");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the browser finished").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(dom);
  }

  /** Each table or page that does not fit in a window of one of some widths, in pixels. */
  public static List<String> cutOff(List<Path> pages, List<Integer> widths, Path scratch)
      throws IOException, InterruptedException {
    Html frames = new Html().markup("<!DOCTYPE html><meta charset=\"utf-8\"><body>");
    for (Path page : pages) {
      frames.markup(
          "<iframe height=600 title=\"%s\" srcdoc=\"%s\"></iframe>"
              .formatted(
                  Html.escape(page.toString()),
                  Files.readString(page).replace("&", "&amp;").replace("\"", "&quot;")));
    }
    frames.markup(
        """
        <script>onload = () => {
          const faults = [];
          for (const frame of document.querySelectorAll('iframe')) {
            const page = frame.contentDocument;
            page.querySelectorAll('details').forEach(folded => folded.open = true);
            if (!page.querySelector('h1')) faults.push(frame.title + ' did not load');
            for (const width of %s) {
              frame.width = width;
              for (const box of page.querySelectorAll('html, .table, td, pre')) {
                if (box.scrollWidth > box.clientWidth + 1) {
                  faults.push([frame.title, width, box.tagName, box.textContent.slice(0, 60)].join(' '));
                }
              }
            }
          }
          document.body.textContent = 'Measured|' + faults.join('|');
        }</script>
        """
            .formatted(widths));
    String found =
        load(Files.writeString(scratch.resolve("frames.html"), frames.toString()), scratch);
    assertThat(found).contains("<body>Measured|");
    return Pattern.compile("\\|([^|<]+)").matcher(found).results().map(m -> m.group(1)).toList();
  }
}
