package org.negdsd.internal.read.edges;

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
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.run.Parallel;

/**
 * Reads the rows of a text. Threads parse blocks side by side, and add them to the store in their
 * order.
 */
final class Body {
  private final Intake intake;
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
      Intake intake,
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
    this.intake = intake;
    line = input.start().line();
    rowEnds = input.dialect().spansLines() ? new Fields(input.dialect()) : null;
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
          options.progress.accept(intake.store.size);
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
    parser.batch.peek(intake.vertices);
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
    intake.add(batch, share);
  }
}
