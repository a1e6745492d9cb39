package dev.smolt.solver.cpu;

import dev.smolt.solver.Backend;
import dev.smolt.solver.BackendOptions;
import dev.smolt.solver.Band;
import dev.smolt.solver.HostWorkspace;
import dev.smolt.solver.Precision;
import dev.smolt.solver.Step;
import dev.smolt.solver.Window;
import dev.smolt.solver.Workspace;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Shares the tiles of each window among threads. */
final class CpuBackend implements Backend {
  static final String NAME = "cpu";

  private final BackendOptions options;
  private final Vectorization vectorization;
  private final int cacheBytes;
  private final ExecutorService helpers;

  /** Tiles not in use. Keeping them spares the collector, and their pages stay mapped. */
  private final Deque<Tile> spareTiles = new ConcurrentLinkedDeque<>();

  CpuBackend(BackendOptions options, Vectorization vectorization, int cacheBytes) {
    this.options = options;
    this.vectorization = vectorization;
    this.cacheBytes = cacheBytes;
    helpers =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "smolt-cpu");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    int threads = options.threads();
    return threads + (threads == 1 ? " thread, " : " threads, ") + vectorization.description();
  }

  @Override
  public Precision precision() {
    return options.precision();
  }

  @Override
  public Workspace<?> newWorkspace() {
    return new Planes();
  }

  @Override
  public void close() {
    helpers.shutdown();
    spareTiles.clear();
  }

  private final class Planes extends HostWorkspace {
    @Override
    protected void stepBack(Step step, double[] next, double[] now) {
      LineKernel.stepBack(step, next, now);
    }

    @Override
    public double[] crossWindow(Window window, List<double[]> values) {
      double[] diagonal = new double[window.grid().points()];
      forEachTile(window, values, (front, columns) -> front.diagonal(columns, diagonal));
      return diagonal;
    }

    @Override
    public double[] sweepWindow(Window window, List<double[]> values) {
      double[] sums = new double[window.grid().points()];
      forEachTile(window, values, (front, columns) -> front.columnSums(columns, sums));
      return sums;
    }
  }

  /** Threads take the next tile when they are free, as tiles differ in cost and cores in speed. */
  private void forEachTile(Window window, List<double[]> values, BiConsumer<Wavefront, Band> job) {
    int points = window.grid().points();
    int width = Tile.width(precision());
    AtomicInteger nextColumn = new AtomicInteger();
    Runnable worker =
        () -> {
          Tile spare = spareTiles.pollFirst();
          Tile tile = spare != null ? spare : vectorization.newTile(precision());
          Wavefront front = new Wavefront(window, values, tile, cacheBytes);
          for (int b = nextColumn.getAndAdd(width); b < points; b = nextColumn.getAndAdd(width)) {
            job.accept(front, new Band(b, Math.min(points, b + width)));
          }
          spareTiles.addFirst(tile);
        };
    int workers = Math.min(options.threads(), (points + width - 1) / width);
    List<CompletableFuture<Void>> others =
        IntStream.range(1, workers)
            .mapToObj(i -> CompletableFuture.runAsync(worker, helpers))
            .toList();
    worker.run();
    try {
      others.forEach(CompletableFuture::join);
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof OutOfMemoryError memory) {
        throw memory;
      }
      throw failure;
    }
  }
}
