package org.negdsd.internal.shared;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** An immutable list of distinct vertices whose {@code indexOf} takes constant time. */
public abstract class Vertices<V> extends AbstractList<V> implements RandomAccess {
  protected Vertices() {}

  @Override
  public abstract int indexOf(Object vertex);

  @Override
  public final boolean contains(Object vertex) {
    return indexOf(vertex) >= 0;
  }

  public static <V> Vertices<V> copyOf(List<V> vertices) {
    if (vertices instanceof Vertices<V> known) {
      return known;
    }
    Numbering<V> numbering = new Numbering<>("vertex");
    int expected = 0;
    for (V vertex : vertices) {
      checkArgument(numbering.number(vertex) == expected++, "vertex %s is listed twice", vertex);
    }
    return numbering.snapshot();
  }

  /** The numbers from 0 to {@code size - 1}, in no memory. */
  public static Vertices<Integer> range(int size) {
    checkArgument(size >= 0, "the vertex count is negative: %s", size);
    return new Vertices<>() {
      @Override
      public Integer get(int index) {
        return Objects.checkIndex(index, size);
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public int indexOf(Object vertex) {
        return vertex instanceof Integer index && index >= 0 && index < size ? index : -1;
      }
    };
  }

  /** A view of the vertices at these ascending indices, which must not change. */
  public static <V> Vertices<V> select(List<V> vertices, int[] indices) {
    return new Vertices<>() {
      @Override
      public V get(int index) {
        return vertices.get(indices[index]);
      }

      @Override
      public int size() {
        return indices.length;
      }

      @Override
      public int indexOf(Object vertex) {
        return Math.max(-1, Arrays.binarySearch(indices, vertices.indexOf(vertex)));
      }
    };
  }
}
