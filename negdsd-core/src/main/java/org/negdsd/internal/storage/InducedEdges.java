package org.negdsd.internal.storage;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongConsumer;
import org.negdsd.internal.shared.Members;

/**
 * The loops and edges among some vertices, with their ends numbered by place. They are found in
 * time linear in those vertices' degrees.
 */
public final class InducedEdges {
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();
  private final DoubleArrayList weights = new DoubleArrayList();

  /** The vertices must be distinct. */
  public InducedEdges(Rows rows, int[] vertices, LongConsumer checkpoint) {
    Members members = new Members(vertices);
    int hub = Members.hub(vertices, rows::length);
    for (int place = 0; place < vertices.length; place++) {
      int v = vertices[place];
      add(place, place, rows.positiveLoop(v));
      add(place, place, rows.negativeLoop(v));
      checkpoint.accept(rows.length(v) / 4 + 1L);
      int end = v == hub ? 0 : rows.start[v + 1];
      for (int i = rows.start[v]; i < end; i++) {
        int other = members.indexOf(rows.target[i]);
        if (other >= 0 && (other > place || rows.target[i] == hub)) {
          add(place, other, rows.weight(i));
        }
      }
    }
  }

  private void add(int source, int target, double weight) {
    if (weight != 0) {
      sources.add(source);
      targets.add(target);
      weights.add(weight);
    }
  }

  public int size() {
    return weights.size();
  }

  public int source(int edge) {
    return sources.getInt(edge);
  }

  public int target(int edge) {
    return targets.getInt(edge);
  }

  public double positive(int edge) {
    return Math.max(weights.getDouble(edge), 0);
  }

  public double negative(int edge) {
    return Math.max(-weights.getDouble(edge), 0);
  }
}
