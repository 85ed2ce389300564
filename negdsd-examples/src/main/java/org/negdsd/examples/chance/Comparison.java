package org.negdsd.examples.chance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.negdsd.ChanceResult;
import org.negdsd.Result;

/**
 * The shuffled copies of a run.
 *
 * @param shuffle one sentence on what a copy keeps and what it shuffles
 * @param caveats what the command knows against the comparison
 */
public record Comparison(ChanceResult copies, long seed, String shuffle, List<String> caveats) {
  private static final double RARE = 0.05;

  /** Whether p is at most 0.05 or, with too few copies for that, none did as well. */
  public boolean beats(double value) {
    return copies.p(value) <= RARE || copies.asGoodAs(value) == 0;
  }

  /** How many groups there are up to the last one that beats chance. */
  public int lengthBeatingChance(List<? extends Result<?>> groups) {
    int length = groups.size();
    while (length > 0 && !beats(groups.get(length - 1).value())) {
      length--;
    }
    return length;
  }

  /** Two or three words on a group of this value. */
  public String verdict(double value) {
    int asGood = copies.asGoodAs(value) - copies.cutShort();
    if (beats(value)) {
      return copies.p(value) <= RARE ? "More than chance" : "Perhaps more than chance";
    }
    return asGood + 1 <= Math.max(1, RARE * (copies.copies() + 1.0))
        ? "Undecided"
        : 2L * asGood >= copies.copies() ? "Chance explains it" : "Chance may explain it";
  }

  /** One sentence on a group of this value. */
  public String sentence(double value, DoubleFunction<String> number) {
    int asGood = copies.asGoodAs(value) - copies.cutShort();
    int ran = copies.values().size();
    String some = ran + (ran == 1 ? " shuffled copy" : " shuffled copies");
    String found;
    if (ran == 0) {
      found = "no shuffled copy ran to its end";
    } else if (asGood > 0) {
      found = asGood + " of " + some + " did as well";
    } else {
      found =
          some
              + (Double.isFinite(copies.best())
                  ? " reached at most " + number.apply(copies.best())
                  : " had no such group");
    }
    return verdict(value)
        + ": "
        + found
        + (ran > 0 && copies.cutShort() > 0 ? ", and " + copies.cutShort() + " cut short" : "")
        + " (p = "
        + p(value)
        + (beats(value) && copies.p(value) > RARE ? "; it takes 19 copies to reach 0.05" : "")
        + ").";
  }

  /** To two digits, and rounded up. */
  public String p(double value) {
    return BigDecimal.valueOf(copies.p(value))
        .round(new MathContext(2, RoundingMode.CEILING))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** All that weakens the comparison. */
  public List<String> remarks() {
    return Stream.concat(copies.remarks().stream(), caveats.stream()).toList();
  }
}
