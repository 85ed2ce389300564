package org.negdsd.internal.peel;

import java.util.Arrays;

/** An indexed 4-ary min-heap of vertices. Of equal keys, the lower vertex comes first. */
public final class VertexHeap {
  private double[] keys = new double[64];
  private int[] vertices = new int[64];

  /** The place of each vertex that is present. */
  private final int[] place;

  private int size;

  public VertexHeap(int vertexCount) {
    place = new int[vertexCount];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public boolean contains(int vertex) {
    return place[vertex] < size && vertices[place[vertex]] == vertex;
  }

  public void insert(int vertex, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      vertices = Arrays.copyOf(vertices, 2 * size);
    }
    siftUp(size++, vertex, key);
  }

  /** Moves a vertex that is present, in either direction. */
  public void update(int vertex, double key) {
    int at = place[vertex];
    if (key <= keys[at]) {
      siftUp(at, vertex, key);
    } else {
      siftDown(at, vertex, key);
    }
  }

  public int peek() {
    return vertices[0];
  }

  public int pop() {
    int vertex = vertices[0];
    removeAt(0);
    return vertex;
  }

  /** The vertex must be present. */
  void remove(int vertex) {
    removeAt(place[vertex]);
  }

  private void removeAt(int at) {
    if (at == --size) {
      return;
    }
    if (before(keys[size], vertices[size], at)) {
      siftUp(at, vertices[size], keys[size]);
    } else {
      siftDown(at, vertices[size], keys[size]);
    }
  }

  private boolean before(double key, int vertex, int at) {
    return key < keys[at] || (key == keys[at] && vertex < vertices[at]);
  }

  private void siftUp(int from, int vertex, double key) {
    int at = from;
    while (at > 0 && before(key, vertex, (at - 1) >> 2)) {
      int parent = (at - 1) >> 2;
      set(at, vertices[parent], keys[parent]);
      at = parent;
    }
    set(at, vertex, key);
  }

  private void siftDown(int from, int vertex, double key) {
    int at = from;
    while (4L * at + 1 < size) {
      int first = 4 * at + 1;
      int least = first;
      for (int child = first + 1; child < Math.min(first + 4, size); child++) {
        if (before(keys[child], vertices[child], least)) {
          least = child;
        }
      }
      if (before(key, vertex, least)) {
        break;
      }
      set(at, vertices[least], keys[least]);
      at = least;
    }
    set(at, vertex, key);
  }

  private void set(int at, int vertex, double key) {
    keys[at] = key;
    vertices[at] = vertex;
    place[vertex] = at;
  }
}
