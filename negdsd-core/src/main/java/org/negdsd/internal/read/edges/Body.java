package org.negdsd.internal.read.edges;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.run.Job;
import org.negdsd.internal.run.Workers;

/**
 * Reads the rows of a text. The caller alone touches the stream. Any thread parses blocks and adds
 * them to the store in their order, so no helper ever waits for the stream or for its turn.
 */
final class Body {
  private static final int BLOCKS_PER_THREAD = 2;

  /** More threads would only wait for the stream and the store. */
  private static final int MAX_THREADS = 8;

  /** One block on its way from the stream to the store, in buffers that are used again. */
  private final class Slot {
    final Blocks.Block block = new Blocks.Block();
    final BlockParser parser = new BlockParser(input, columns, options);
    double share;
    volatile boolean awaitsAdding;
  }

  private final Intake intake;
  private final Blocks blocks;
  private final TextTable input;
  private final Columns columns;
  private final ReadOptions options;
  private final DoubleSupplier shareRead;
  private final Workers workers;
  private final @Nullable Fields rowEnds;

  /** Block k is in the slot k modulo their number. */
  private final @Nullable Slot[] slots;

  /** Of the blocks that have been read and not collected, the oldest first. */
  private final Queue<Job> parsing = new ArrayDeque<>();

  private final ReentrantLock storeLock = new ReentrantLock();
  private long added;
  private long line;

  /** True inside an addition, and for good once one has failed. */
  private boolean adding;

  /** The supplier tells the share of the input that has been read, or 0 if it is unknown. */
  Body(
      Intake intake,
      Blocks blocks,
      TextTable input,
      Columns columns,
      ReadOptions options,
      DoubleSupplier shareRead,
      Workers workers) {
    this.blocks = blocks;
    this.input = input;
    this.columns = columns;
    this.options = options;
    this.shareRead = shareRead;
    this.intake = intake;
    this.workers = workers;
    int threads = Math.min(workers.threads(), MAX_THREADS);
    slots = new Slot[threads == 1 ? 1 : BLOCKS_PER_THREAD * threads];
    line = input.start().line();
    rowEnds = input.dialect().spansLines() ? new Fields(input.dialect()) : null;
  }

  void read() throws IOException {
    try {
      for (long number = 0; fill(slot(number)); number++) {
        Slot filled = slot(number);
        parsing.add(workers.fork(() -> parse(filled)));
        collectDownTo(slots.length - 1);
      }
      collectDownTo(0);
    } finally {
      parsing.forEach(workers::cancel);
    }
  }

  private Slot slot(long number) {
    int place = (int) (number % slots.length);
    Slot slot = slots[place];
    if (slot == null) {
      slot = new Slot();
      slots[place] = slot;
    }
    return slot;
  }

  private boolean fill(Slot slot) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("reading " + options.name + " was interrupted");
    }
    try {
      boolean more = blocks.next(slot.block, options.blockBytes, rowEnds);
      slot.share = shareRead.getAsDouble();
      return more;
    } catch (IOException | Refusal later) {
      // A fault in an earlier block comes first, as it does on one thread.
      collectDownTo(0);
      throw later;
    }
  }

  private void parse(Slot slot) {
    slot.parser.parse(slot.block);
    intake.prepare(slot.parser.batch);
    slot.awaitsAdding = true;
    if (storeLock.tryLock()) {
      try {
        addParsed();
      } finally {
        storeLock.unlock();
      }
    }
  }

  /** Frees the oldest slots. Adds what the parsers have left because the store was taken. */
  private void collectDownTo(int left) {
    while (parsing.size() > left) {
      workers.join(parsing.remove());
      int rows;
      boolean failed;
      storeLock.lock();
      try {
        addParsed();
        rows = intake.store.size;
        failed = adding;
      } finally {
        storeLock.unlock();
      }
      if (failed) {
        // One of the later tasks has the cause, and throws it here.
        parsing.forEach(workers::join);
      }
      options.progress.accept(rows);
    }
  }

  private void addParsed() {
    while (!adding) {
      Slot slot = slots[(int) (added % slots.length)];
      if (slot == null || !slot.awaitsAdding) {
        return;
      }
      adding = true;
      Batch batch = slot.parser.batch;
      line += batch.lines;
      if (batch.fault != null) {
        throw new Refusal(line, batch.fault);
      }
      intake.add(batch, slot.share);
      slot.awaitsAdding = false;
      added++;
      adding = false;
    }
  }
}
