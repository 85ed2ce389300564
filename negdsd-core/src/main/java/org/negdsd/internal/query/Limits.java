package org.negdsd.internal.query;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.OptionalInt;
import org.negdsd.internal.problem.Sizes;

/**
 * Which groups a query allows.
 *
 * @param required the vertices that the first group holds, the centres among them
 * @param centres the vertices around which all groups lie; empty for the whole graph
 * @param hops empty unless the user has named a number
 * @param overlapping whether a later group may reuse vertices
 */
public record Limits<V>(
    Sizes sizes,
    ImmutableSet<V> required,
    ImmutableSet<V> centres,
    OptionalInt hops,
    ImmutableSet<V> leftOut,
    boolean connected,
    boolean overlapping) {

  public Limits {
    for (V vertex : required) {
      checkArgument(!leftOut.contains(vertex), "vertex %s is both required and left out", vertex);
    }
  }

  static <V> Limits<V> none() {
    return new Limits<>(
        Sizes.ANY,
        ImmutableSet.of(),
        ImmutableSet.of(),
        OptionalInt.empty(),
        ImmutableSet.of(),
        false,
        false);
  }

  public Limits<V> withSizes(Sizes newSizes) {
    return new Limits<>(newSizes, required, centres, hops, leftOut, connected, overlapping);
  }

  public Limits<V> containing(Collection<? extends V> more) {
    return new Limits<>(
        sizes, union(required, more), centres, hops, leftOut, connected, overlapping);
  }

  public Limits<V> around(Collection<? extends V> more) {
    return new Limits<>(
        sizes, union(required, more), union(centres, more), hops, leftOut, connected, overlapping);
  }

  public Limits<V> withHops(int count) {
    return new Limits<>(
        sizes, required, centres, OptionalInt.of(count), leftOut, connected, overlapping);
  }

  public Limits<V> without(Collection<? extends V> more) {
    return new Limits<>(
        sizes, required, centres, hops, union(leftOut, more), connected, overlapping);
  }

  public Limits<V> onlyConnected() {
    return new Limits<>(sizes, required, centres, hops, leftOut, true, overlapping);
  }

  public Limits<V> mayOverlap() {
    return new Limits<>(sizes, required, centres, hops, leftOut, connected, true);
  }

  private static <V> ImmutableSet<V> union(ImmutableSet<V> known, Collection<? extends V> more) {
    return more.isEmpty() ? known : ImmutableSet.<V>builder().addAll(known).addAll(more).build();
  }
}
