package org.negdsd.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.testing.Seeds;

class OpenNodesTest {
  private static final int DEPTH = 8;

  private record Node(int depth, double bound) {}

  @Property(tries = 100, seed = "1")
  void visitsWholeTreeWithinItsRoomAndKnowsTheGreatestBound(
      @ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int capacity = seed % 4 == 0 ? 1 << DEPTH : random.nextInt(20);
    OpenNodes<Node> open = new OpenNodes<>(Node::bound, capacity);
    List<Double> bounds = new ArrayList<>(List.of(0.0));
    open.add(new Node(0, 0));
    int visited = 0;
    for (; !open.isEmpty(); visited++) {
      double greatest = Collections.max(bounds);
      assertThat(open.bound()).isEqualTo(greatest);
      assertThat(bounds).hasSizeLessThanOrEqualTo(capacity + DEPTH + 1);
      Node node = open.remove();
      assertThat(bounds.remove(node.bound())).isTrue();
      assertThat(node.bound() == greatest || capacity < 1 << DEPTH).isTrue();
      for (int child = 0; child < 2 && node.depth() < DEPTH; child++) {
        bounds.add(node.bound() - random.nextDouble());
        open.add(new Node(node.depth() + 1, bounds.get(bounds.size() - 1)));
      }
    }
    assertThat(visited).isEqualTo((2 << DEPTH) - 1).isEqualTo(open.added());
    assertThat(open.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
