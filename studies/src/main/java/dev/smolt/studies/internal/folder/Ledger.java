package dev.smolt.studies.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smolt.studies.Measure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where each finished run is in the journals. It keeps 16 bytes a run, and no results. */
public final class Ledger {
  private static final int LONGEST_LINE = 16 << 20;

  private final Records records;
  private final List<Path> files;
  private final int[] file;
  private final long[] start;
  private final int[] length;
  private final Map<String, List<Measure>> measures = new HashMap<>();
  private final Map<String, Measure> byName = new HashMap<>();
  private final Map<String, Integer> firstRun = new HashMap<>();
  private int damaged;

  Ledger(List<Path> files, Records records, int runs) {
    this.files = files;
    this.records = records;
    file = new int[runs];
    start = new long[runs];
    length = new int[runs];
    for (int i = 0; i < files.size(); i++) {
      try (InputStream in = Files.newInputStream(files.get(i))) {
        scan(in, i);
      } catch (IOException e) {
        throw unreadable(files.get(i), e);
      }
    }
  }

  /** The runs of a shard that have no result yet, in order. */
  public int[] missing(Shard shard) {
    return shard.runs(length.length).filter(run -> length[run] == 0).toArray();
  }

  /** Of so many shards, the numbers of those that have runs left to do. */
  public List<Integer> unfinished(int shards) {
    return IntStream.rangeClosed(1, shards)
        .filter(number -> missing(new Shard(number, shards)).length > 0)
        .boxed()
        .toList();
  }

  /** The lines that were passed over, as damaged or from another sweep. */
  public int damaged() {
    return damaged;
  }

  /** Every run's measures together, in an order that does not depend on who ran what. */
  public List<Measure> measures() {
    Map<String, Measure> all = new LinkedHashMap<>();
    firstRun.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .flatMap(entry -> measures.getOrDefault(entry.getKey(), List.of()).stream())
        .forEach(measure -> all.putIfAbsent(measure.name(), measure));
    List<Measure> sorted = new ArrayList<>(all.values());
    sorted.sort(Comparator.comparing(Measure::kind));
    return sorted;
  }

  /** Reads a finished run's result. */
  public RunResult result(int run) {
    Path path = files.get(file[run]);
    try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
      byte[] line = new byte[length[run]];
      in.seek(start[run]);
      in.readFully(line);
      JsonNode json =
          records.open(new String(line, UTF_8)).orElseThrow(() -> new IOException("it changed"));
      return Records.result(json, measures.getOrDefault(json.path("tag").asText(), List.of()));
    } catch (IOException e) {
      throw unreadable(path, e);
    }
  }

  /** Takes each whole line. What follows the last line feed was cut short, and does not count. */
  private void scan(InputStream in, int fileNumber) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 16];
    long position = 0;
    for (int size = in.read(block); size >= 0; position += size, size = in.read(block)) {
      int from = 0;
      for (int i = 0; i < size; i++) {
        if (block[i] == '\n') {
          line.write(block, from, i - from);
          take(line, fileNumber, position + i - line.size());
          line.reset();
          from = i + 1;
        }
      }
      line.write(block, from, line.size() < LONGEST_LINE ? size - from : 0);
    }
  }

  private void take(ByteArrayOutputStream line, int fileNumber, long position) {
    JsonNode json = records.open(line.toString(UTF_8)).orElse(null);
    if (json == null) {
      damaged++;
      return;
    }
    String tag = json.path("tag").asText();
    int run = json.path("run").asInt() - 1;
    if (json.has("measures")) {
      // Another version may have labelled a result otherwise, and it is still one column.
      measures.put(
          tag,
          Records.measures(json).stream()
              .map(m -> byName.computeIfAbsent(m.name(), name -> m))
              .toList());
    } else if (run >= 0 && run < length.length && (tag.isEmpty() || measures.containsKey(tag))) {
      file[run] = fileNumber;
      start[run] = position;
      length[run] = line.size();
      firstRun.merge(tag, run, Math::min);
    }
  }

  private static UncheckedIOException unreadable(Path path, IOException cause) {
    return new UncheckedIOException(
        path + " cannot be read (" + cause.getMessage() + "); check the disk, and rerun", cause);
  }
}
