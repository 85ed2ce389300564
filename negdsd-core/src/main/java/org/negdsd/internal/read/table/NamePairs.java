package org.negdsd.internal.read.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.internal.read.text.Numbers;

/** Finds columns whose names come as a pair: X1 and X2, XA and XB, from_X and to_X. */
public final class NamePairs {
  /**
   * Two columns, from 0.
   *
   * @param directed whether the names say "from" and "to", and not just "first" and "second"
   * @param stem what the names have in common
   */
  public record Pair(int source, int target, boolean directed, String stem) {
    /** Two columns whose names have nothing to do with each other. */
    public static Pair of(int source, int target) {
      return new Pair(source, target, false, "");
    }

    public boolean hasColumnsOf(Pair other) {
      return holds(other.source) && holds(other.target);
    }

    public boolean holds(int column) {
      return column == source || column == target;
    }
  }

  private static final List<String> DIRECTED =
      List.copyOf(
          ColumnName.words(
              "source/target from/to src/dst src/dest src/tgt src/trg src/target source/dest"
                  + " source/destination source/sink origin/destination origin/dest orig/dest"
                  + " sender/receiver sender/recipient sender/beneficiary originator/beneficiary"
                  + " payer/payee follower/followee follower/followed follower/following"
                  + " parent/child ego/alter citing/cited caller/callee winner/loser bait/prey"
                  + " predator/prey regulator/target tf/target rater/ratee trustor/trustee"
                  + " head/tail row/col row/column home/away exporter/importer buyer/seller"
                  + " lender/borrower subject/object von/nach quelle/ziel origen/destino"
                  + " origem/destino"));

  private static final List<String> ORDERED =
      List.copyOf(
          ColumnName.words("1/2 0/1 a/b i/j u/v x/y one/two first/second left/right start/end"));

  private NamePairs() {}

  /** All pairs among the names, in the order of their sources. */
  public static List<Pair> among(List<String> names) {
    Map<String, Integer> places = new HashMap<>();
    Map<String, Integer> firsts = new HashMap<>();
    List<String> normals = new ArrayList<>();
    List<Pair> pairs = new ArrayList<>();
    for (String name : names) {
      String normal = new ColumnName(name).normal();
      // A repeated name is a pair too, which pandas and R mark with ".1".
      int twin =
          normal.isEmpty() || Numbers.isNumber(name)
              ? -1
              : firsts.getOrDefault(
                  name.endsWith(".1") ? name.substring(0, name.length() - 2) : name, -1);
      if (twin >= 0) {
        pairs.add(new Pair(twin, normals.size(), false, normals.get(twin)));
      }
      firsts.putIfAbsent(name, normals.size());
      places.putIfAbsent(normal, normals.size());
      normals.add(normal);
    }
    for (int column = 0; column < names.size(); column++) {
      if (!Numbers.isNumber(names.get(column))) {
        addPartners(normals.get(column), column, true, places, pairs);
        addPartners(normals.get(column), column, false, places, pairs);
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::source));
    return pairs;
  }

  private static void addPartners(
      String name, int column, boolean directed, Map<String, Integer> places, List<Pair> pairs) {
    for (String opposites : directed ? DIRECTED : ORDERED) {
      int slash = opposites.indexOf('/');
      String first = opposites.substring(0, slash);
      for (int at = name.indexOf(first); at >= 0; at = name.indexOf(first, at + 1)) {
        String before = name.substring(0, at);
        String after = name.substring(at + slash);
        Integer partner = places.get(before + opposites.substring(slash + 1) + after);
        if (partner != null && !splitsNumber(before, first, after)) {
          pairs.add(new Pair(column, partner, directed, before + after));
        }
      }
    }
  }

  /** The years 2021 and 2022 are no pair. */
  private static boolean splitsNumber(String before, String mark, String after) {
    return Character.isDigit(mark.charAt(0))
        && ((!before.isEmpty() && Character.isDigit(before.charAt(before.length() - 1)))
            || (!after.isEmpty() && Character.isDigit(after.charAt(0))));
  }
}
