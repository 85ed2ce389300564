package org.negdsd.internal.read.table;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import org.negdsd.internal.read.text.Numbers;

/** The words that people use for the two signs. */
public final class SignWords {
  /** These can mean nothing else. */
  private static final ImmutableSet<String> PLUS = ColumnName.words("+ positive pos plus");

  private static final ImmutableSet<String> MINUS =
      ColumnName.words("- \u2212 \u2013 negative neg minus");

  /** Starts of words, so that "inhibit" covers "inhibits" and "inhibition". */
  private static final ImmutableSet<String> FRIENDLY =
      ColumnName.words(
          "+ -> positiv friend ally allie allian trust like love agree support approv cooperat"
              + " activat stimulat upregulat promot induc enhanc excit increas attract synerg upvot"
              + " amity");

  private static final ImmutableSet<String> HOSTILE =
      ColumnName.words(
          "-| --| negativ enem enmit foe rival hostil antagon distrust mistrust dislik hate"
              + " disagree oppos against disapprov conflict attack inhibit repress suppress"
              + " downregulat deactivat inactivat decreas repel repuls downvot adversar");

  private static final ImmutableSet<String> SHORT_HOSTILE =
      ColumnName.words("war con down bad nay anti block blocks");
  private static final ImmutableSet<String> YES = ColumnName.words("1 1.0 true t yes y");
  private static final ImmutableSet<String> NO = ColumnName.words("0 0.0 false f no n");

  private SignWords() {}

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** 1, −1 or 0 for a number or for + and − in any spelling, and otherwise NaN. */
  public static double ofSymbol(String cell) {
    String word = plain(cell);
    return PLUS.contains(word) ? 1 : MINUS.contains(word) ? -1 : Math.signum(Numbers.valueOf(cell));
  }

  /** As {@link #ofSymbol}, and also for words such as friend and enemy. */
  public static double ofWord(String cell) {
    double symbol = ofSymbol(cell);
    if (!Double.isNaN(symbol)) {
      return symbol;
    }
    String word = new ColumnName(cell).normal();
    String text = word.isEmpty() ? cell : word;
    if (SHORT_HOSTILE.contains(word) || HOSTILE.stream().anyMatch(text::startsWith)) {
      return -1;
    }
    return FRIENDLY.stream().anyMatch(text::startsWith) ? 1 : Double.NaN;
  }

  /** The sign that a flag such as "is_inhibition" stands for, or NaN. */
  public static double ofFlag(String name) {
    return ofWord(new ColumnName(name).normal().replaceFirst("^(is|consensus)", ""));
  }

  /** 1 for a yes, 0 for a no, and otherwise NaN. */
  public static double truth(String cell) {
    return YES.contains(plain(cell)) ? 1 : NO.contains(plain(cell)) ? 0 : Double.NaN;
  }
}
