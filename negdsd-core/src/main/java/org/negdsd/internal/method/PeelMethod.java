package org.negdsd.internal.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.peel.Peel;
import org.negdsd.internal.peel.Peeling;
import org.negdsd.internal.peel.Trace;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Workers;

/** The paper's peel at several values of C, side by side. */
public final class PeelMethod implements Method {
  public static final PeelMethod CHARIKAR = new PeelMethod(1);

  private static final int VERTICES_PER_TURN = 1 << 14;

  private final double[] factors;

  public PeelMethod(double... factors) {
    this.factors = factors.clone();
  }

  @Override
  public void improve(Incumbent incumbent, Budget budget) {
    incumbent.enter(Phase.PEEL);
    Incumbent[] results = new Incumbent[factors.length];
    Arrays.setAll(results, i -> incumbent.copy());
    Workers workers = budget.workers().forTasksOf(Peel.cost(incumbent.problem().rows));
    try {
      // Seven peels would leave one of two threads idle at the end, so the last few take turns.
      int threads = Math.min(workers.threads(), factors.length);
      int whole =
          factors.length % threads == 0
              ? factors.length
              : factors.length - threads - factors.length % threads;
      Queue<Job> jobs = new ConcurrentLinkedQueue<>();
      for (int i = 0; i < factors.length; i++) {
        jobs.add(
            new Job(
                factors[i],
                i < whole ? Integer.MAX_VALUE : VERTICES_PER_TURN,
                results[i],
                budget.withoutWorkLimit()));
      }
      workers.run(
          threads,
          worker -> {
            for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
              if (!job.takeTurn()) {
                jobs.add(job);
              }
            }
          });
    } finally {
      // In the order given, so that ties do not depend on the threads.
      Arrays.stream(results).forEach(incumbent::merge);
    }
  }

  /** One peel, which any thread may carry on. */
  private static final class Job {
    private final double c;
    private final int verticesPerTurn;
    private final Incumbent result;
    private final Budget budget;
    private @Nullable Peeling peel;

    Job(double c, int verticesPerTurn, Incumbent result, Budget budget) {
      this.c = c;
      this.verticesPerTurn = verticesPerTurn;
      this.result = result;
      this.budget = budget;
    }

    /** Returns whether the peel is done. */
    boolean takeTurn() {
      if (peel == null) {
        peel = Peeling.start(result.problem(), c, budget);
      }
      Optional<Trace> trace = peel.advance(verticesPerTurn);
      trace.ifPresent(finished -> take(finished, result));
      return trace.isPresent();
    }
  }

  static void take(Trace trace, Incumbent incumbent) {
    incumbent.offer(trace.best(incumbent.problem()));
    incumbent.limit(trace.bound());
  }
}
