package org.negdsd.internal.log;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.negdsd.graph.IndexedEdges;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.Vertices;

/**
 * Weighs each pair of actors by the objects on which both acted at nearly the same time. It counts
 * for one actor at a time, so that only the pairs that keep a weight take memory.
 */
public final class PairCounter {
  /** Several minutes of work. A crowd ten times as large would take a hundred times as long. */
  private static final long MAX_STEPS = 100_000_000_000L;

  private static final long STEPS_PER_PIECE = 1 << 22;

  /** What a pair takes at the peak: in a piece, in the joined columns, and in the graph. */
  private static final long BYTES_PER_PAIR = 60;

  private final Company company;
  private final List<?> names;
  private final int coincidences;
  private final Control control;
  private final Buckets byActor;
  private final AtomicLong room;

  private PairCounter(
      Company company, List<?> names, int coincidences, long heapBytes, Control control) {
    this.company = company;
    this.names = names;
    this.coincidences = coincidences;
    this.control = control;
    byActor =
        Buckets.of(
            company.actor.length,
            names.size(),
            action -> company.actor[action],
            control.checkpointWithGrace());
    room = new AtomicLong(Math.min(heapBytes / BYTES_PER_PAIR, Integer.MAX_VALUE / 4));
  }

  /**
   * Prepares the count.
   *
   * @param names of the events' vertices, for messages
   */
  public static PairCounter of(
      Events events,
      List<?> names,
      double within,
      int coincidences,
      long heapBytes,
      Control control) {
    LongConsumer checkpoint = control.checkpointWithGrace();
    return new PairCounter(
        Company.of(events, within, checkpoint).thinned(coincidences, within, checkpoint),
        names,
        coincidences,
        heapBytes,
        control);
  }

  /**
   * The graph on the actors, which are the vertices with these ascending numbers.
   *
   * @param progress takes the share of the work that is done, on the calling thread
   * @throws IllegalArgumentException if the pairs are too many to count or to keep
   */
  public <V> SignedGraph<V> graph(List<V> vertices, int[] actors, DoubleConsumer progress) {
    IntArrayList[] pieces = count(cuts(), progress);
    int size = Arrays.stream(pieces).mapToInt(piece -> piece.size() / 3).sum();
    int[] sources = new int[size];
    int[] targets = new int[size];
    int[] weights = new int[size];
    Members places = new Members(actors);
    for (int i = 0, edge = 0; i < pieces.length; i++) {
      control.pollWithGrace();
      for (int at = 0; at < pieces[i].size(); at += 3, edge++) {
        sources[edge] = places.indexOf(pieces[i].getInt(at));
        targets[edge] = places.indexOf(pieces[i].getInt(at + 1));
        weights[edge] = pieces[i].getInt(at + 2);
      }
      pieces[i] = new IntArrayList();
    }
    return GraphRows.buildInParallel(
        Vertices.select(vertices, actors),
        IndexedEdges.of(
            size, edge -> sources[edge], edge -> targets[edge], edge -> weights[edge], edge -> 0),
        control);
  }

  /** The actors at which pieces of about equal work begin, and last the number of all. */
  private int[] cuts() {
    IntArrayList cuts = IntArrayList.of(0);
    long total = 0;
    long atCut = 0;
    for (int actor = 0; actor < names.size(); actor++) {
      int scanned = 0;
      for (int i = byActor.start()[actor]; i < byActor.start()[actor + 1]; i++) {
        int action = byActor.items()[i];
        total += 8 + company.until[action] - Math.max(scanned, company.from[action]);
        scanned = company.until[action];
      }
      if (total - atCut >= STEPS_PER_PIECE || actor == names.size() - 1) {
        cuts.add(actor + 1);
        atCut = total;
      }
    }
    if (total > MAX_STEPS) {
      throw refusal("counting the pairs would take too long");
    }
    return cuts.toIntArray();
  }

  private IllegalArgumentException refusal(String reason) {
    Company.Crowd crowd = company.greatestCrowd();
    return new IllegalArgumentException(
        reason
            + ". The greatest crowd is on "
            + Quoting.quote(String.valueOf(names.get(crowd.object())))
            + ", with "
            + crowd.actions()
            + " actions at nearly the same time. Use a shorter "
            + Cure.WITHIN
            + " or more "
            + Cure.COINCIDENCES
            + ", or leave the rows of such objects out");
  }

  /** Each piece has the two ends and the weight of its pairs, in turn. */
  private IntArrayList[] count(int[] cuts, DoubleConsumer progress) {
    IntArrayList[] pieces = new IntArrayList[cuts.length - 1];
    AtomicInteger next = new AtomicInteger();
    Workers workers = control.workers();
    workers.run(
        Math.min(workers.threads(), pieces.length),
        thread -> {
          try {
            Scratch scratch = new Scratch();
            for (int piece = next.getAndIncrement();
                piece < pieces.length;
                piece = next.getAndIncrement()) {
              control.pollWithGrace();
              if (thread == 0) {
                progress.accept((double) piece / pieces.length);
              }
              pieces[piece] = scratch.count(cuts[piece], cuts[piece + 1]);
              if (room.addAndGet(-pieces[piece].size() / 3) < 0) {
                throw refusal("the pairs that keep a weight do not fit in the heap");
              }
            }
          } finally {
            // A failure on one thread ends the others too.
            next.set(pieces.length);
          }
        });
    progress.accept(1);
    return pieces;
  }

  /** One thread's counts for the actor at hand. */
  private final class Scratch {
    private final int[] shared = new int[names.size()];

    /** The actor's first action on the object that was last counted for each partner. */
    private final int[] countedAt = new int[names.size()];

    private final int[] partners = new int[names.size()];
    private int partnerCount;

    IntArrayList count(int firstActor, int endActor) {
      IntArrayList pairs = new IntArrayList();
      for (int actor = firstActor; actor < endActor; actor++) {
        int scanned = 0;
        int object = -1;
        int mark = 0;
        for (int i = byActor.start()[actor]; i < byActor.start()[actor + 1]; i++) {
          int action = byActor.items()[i];
          if (company.object(action) != object) {
            object = company.object(action);
            mark = action + 1;
          }
          scan(actor, Math.max(scanned, company.from[action]), company.until[action], mark);
          scanned = company.until[action];
        }
        for (; partnerCount > 0; partnerCount--) {
          int partner = partners[partnerCount - 1];
          if (shared[partner] > coincidences) {
            pairs.add(actor);
            pairs.add(partner);
            pairs.add(shared[partner] - coincidences);
          }
          shared[partner] = 0;
        }
      }
      pairs.trim();
      return pairs;
    }

    private void scan(int actor, int from, int until, int mark) {
      int[] actors = company.actor;
      for (int action = from; action < until; action++) {
        int other = actors[action];
        if (other > actor && countedAt[other] != mark) {
          countedAt[other] = mark;
          if (shared[other]++ == 0) {
            partners[partnerCount++] = other;
          }
        }
      }
    }
  }
}
