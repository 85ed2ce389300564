package org.negdsd.internal.read.table;

import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.shared.Vertices;

/** Gives the vertices, or the layers, the names that are kept for them outside the rows. */
public interface Labels {
  Labels NONE = (ids, layers) -> ids;

  /** The names in the order of the ids, followed by any that no row has. */
  Vertices<String> apply(Vertices<String> ids, boolean layers) throws IOException;

  /** The labels of all ids, unless two have the same. The remarks say which it was. */
  static Vertices<String> ifDistinct(
      Collection<String> ids,
      UnaryOperator<String> label,
      String what,
      String source,
      Remarks remarks) {
    List<String> named = ids.stream().map(label).toList();
    boolean distinct = new HashSet<>(named).size() == named.size();
    remarks.note(
        distinct
            ? what + " named by " + source
            : "kept the ids of the " + what + ", since labels repeat in " + source);
    return Vertices.copyOf(distinct ? named : List.copyOf(ids));
  }
}
