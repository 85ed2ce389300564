package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.columns.Columns;
import org.negdsd.internal.read.store.NameTable;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.run.Parallel;

/** Reads the rows. Threads parse blocks side by side, and add them to the store in their order. */
final class Body {
  /** A guess from the file's size may grow the store by at most this factor at a time. */
  private static final int MAX_GROWTH = 64;

  final RowStore store;
  final NameTable vertices = new NameTable();
  final NameTable layers = new NameTable();
  final Observations seen = new Observations();

  private final Blocks blocks;
  private final TextTable input;
  private final Columns columns;
  private final ReadOptions options;
  private final DoubleSupplier shareRead;
  private final Thread caller = Thread.currentThread();
  private final @Nullable Fields rowEnds;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition turnTaken = lock.newCondition();
  private long handedOut;
  private long added;
  private long line;
  private volatile boolean failed;

  /** The supplier tells the share of the input that has been read, or 0 if it is unknown. */
  Body(
      Blocks blocks,
      TextTable input,
      Columns columns,
      ReadOptions options,
      DoubleSupplier shareRead) {
    this.blocks = blocks;
    this.input = input;
    this.columns = columns;
    this.options = options;
    this.shareRead = shareRead;
    store = new RowStore(columns);
    line = input.start().line();
    rowEnds = input.dialect().spansLines() ? new Fields(input.dialect()) : null;
    String prefix = Ends.of(input.table(), options).targetPrefix();
    for (String vertex : input.table().vertices()) {
      vertices.intern((prefix + vertex).getBytes(ISO_8859_1));
    }
  }

  void read(int threads) throws IOException {
    try {
      Parallel.run(threads, threads, worker -> work());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void work() {
    BlockParser parser = new BlockParser(input, columns, options);
    Blocks.Block block = new Blocks.Block();
    boolean clean = false;
    try {
      while (!failed && step(parser, block)) {
        if (Thread.currentThread().equals(caller)) {
          options.progress.accept(store.size);
        }
      }
      clean = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      lock.lock();
      try {
        failed |= !clean;
        turnTaken.signalAll();
      } finally {
        lock.unlock();
      }
    }
  }

  private boolean step(BlockParser parser, Blocks.Block block) throws IOException {
    long turn;
    double share;
    synchronized (blocks) {
      if (caller.isInterrupted()) {
        throw new InterruptedIOException("reading " + options.name + " was interrupted");
      }
      if (!blocks.next(block, options.blockBytes, rowEnds)) {
        return false;
      }
      turn = handedOut++;
      share = shareRead.getAsDouble();
    }
    parser.parse(block);
    parser.batch.peek(vertices);
    lock.lock();
    try {
      while (added < turn && !failed) {
        turnTaken.awaitUninterruptibly();
      }
      if (!failed) {
        add(parser.batch, share);

        added++;
        turnTaken.signalAll();
      }
    } finally {
      lock.unlock();
    }
    return true;
  }

  private void add(Batch batch, double share) {
    line += batch.lines;
    if (batch.fault != null) {
      throw new Refusal(line, batch.fault);
    }
    seen.add(batch.seen);
    batch.findTexts(vertices);
    RowStore rows = batch.rows;
    long total = (long) store.size + rows.size;
    store.reserve(
        total,
        (long) (total * (share > 0 ? Math.min(MAX_GROWTH, 1.03 / share) : 1.5)),
        options.threads);

    // In runs between the rows that only declare a vertex, so that the numbers are copied in bulk.
    for (int from = 0; from < rows.size; ) {
      int to = addEnds(batch, from);
      for (int row = from; store.layered && row < to; row++) {
        store.layer[store.size + row - from] = batch.resolve(rows.layer[row], layers);
      }
      for (int i = 0; i < rows.values.length; i++) {
        System.arraycopy(rows.values[i], from, store.values[i], store.size, to - from);
      }
      store.size += to - from;
      from = to + 1;
    }
  }

  /** Numbers the ends from a row on, and returns the first row that is no edge. */
  private int addEnds(Batch batch, int from) {
    int[] sources = store.source;
    int[] targets = store.target;
    int offset = store.size - from;
    int row = from;
    for (; row < batch.rows.size; row++) {
      int source = batch.source(row, vertices);
      if (batch.rows.target[row] == Batch.NO_TARGET) {
        break;
      }
      int target = batch.target(row, vertices);
      sources[offset + row] = source;
      targets[offset + row] = target;
      store.loopsAdded += source == target ? 1 : 0;
    }
    return row;
  }
}
