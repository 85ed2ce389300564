package org.negdsd.internal.problem;

import java.util.List;
import java.util.stream.Stream;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;

/**
 * Runs jobs on copies of an incumbent and on shares of a budget, and merges those in the jobs'
 * order. So what comes out does not depend on the threads.
 */
public final class SideBySide {

  /** One of the jobs. */
  public interface Job {
    void run(int number, Incumbent incumbent, Budget budget);
  }

  private SideBySide() {}

  /** Throws the first job's {@link Halt}, but only after all have ended and been merged. */
  public static void run(int jobs, long stepsEach, Incumbent incumbent, Budget budget, Job job) {
    if (jobs == 1) {
      job.run(0, incumbent, budget);
      return;
    }
    List<Incumbent> results = Stream.generate(incumbent::copy).limit(jobs).toList();
    List<Budget> shares =
        Stream.generate(() -> budget.share(budget.remaining() / jobs)).limit(jobs).toList();
    Halt[] halts = new Halt[jobs];
    budget
        .workers()
        .forTasksOf(stepsEach)
        .run(
            jobs,
            i -> {
              try {
                job.run(i, results.get(i), shares.get(i));
              } catch (Halt halt) {
                halts[i] = halt;
              }
            });
    results.forEach(incumbent::merge);
    shares.forEach(budget::absorb);
    for (Halt halt : halts) {
      if (halt != null) {
        throw halt;
      }
    }
  }
}
