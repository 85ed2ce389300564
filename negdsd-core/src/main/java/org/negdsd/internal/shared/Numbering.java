package org.negdsd.internal.shared;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers the user's objects in the order in which they first appear. */
public final class Numbering<V> {
  private final String role;
  private final List<V> items = new ArrayList<>();

  /** A HashMap, whose tree bins keep strings with colliding hashes from going quadratic. */
  private final Map<V, Integer> numbers = new HashMap<>();

  public Numbering(String role) {
    this.role = role;
  }

  public int number(V item) {
    checkNotNull(item, "a %s is null", role);
    Integer known = numbers.get(item);
    if (known != null) {
      return known;
    }
    numbers.put(item, items.size());
    items.add(item);
    return items.size() - 1;
  }

  public Vertices<V> snapshot() {
    List<V> list = List.copyOf(items);
    Map<V, Integer> index = new HashMap<>(numbers);
    return new Vertices<>() {
      @Override
      public V get(int i) {
        return list.get(i);
      }

      @Override
      public int size() {
        return list.size();
      }

      @Override
      public int indexOf(@Nullable Object item) {
        return index.getOrDefault(item, -1);
      }
    };
  }
}
