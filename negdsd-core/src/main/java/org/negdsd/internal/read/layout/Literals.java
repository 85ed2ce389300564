package org.negdsd.internal.read.layout;

import java.util.ArrayList;
import java.util.List;

/** Takes apart what Python and Scala print: tuples, lists and dictionaries, to any depth. */
public final class Literals {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private Literals() {}

  /** Splits outside brackets and strings. A blank as the separator stands for any run of them. */
  public static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at = at < text.length() ? skip(text, at) : at + 1) {
      if (at == text.length()
          || text.charAt(at) == separator
          || (separator == ' ' && text.charAt(at) == '\t')) {
        String part = text.substring(start, at).trim();
        if (!part.isEmpty() || separator != ' ') {
          parts.add(part);
        }
        start = at + 1;
      }
    }
    return parts;
  }

  /** Whether the text opens with a bracket that only its last character closes. */
  public static boolean isBracketed(String text) {
    return text.length() > 1
        && OPENING.indexOf(text.charAt(0)) >= 0
        && CLOSING.indexOf(text.charAt(text.length() - 1)) >= 0
        && skip(text, 0) == text.length();
  }

  public static String inside(String bracketed) {
    return bracketed.substring(1, bracketed.length() - 1);
  }

  /** A value without its quotes, and without a wrapper such as {@code np.float64(...)}. */
  public static String plain(String literal) {
    int open = literal.indexOf('(');
    String value = literal;
    if (open > 0
        && Character.isLetter(literal.charAt(0))
        && literal.indexOf(',') < 0
        && isBracketed(literal.substring(open))) {
      value = inside(literal.substring(open));
    }
    value = value.startsWith("u'") ? value.substring(1) : value;
    while (value.length() > 1
        && isQuote(value.charAt(0))
        && value.charAt(value.length() - 1) == value.charAt(0)) {
      value = inside(value);
    }
    return value;
  }

  /** The place after the string, the bracket or the single character that starts here. */
  public static int skip(String text, int start) {
    int depth = 0;
    int at = start;
    do {
      char c = text.charAt(at);
      if (isQuote(c) && startsValue(text, at)) {
        at++;
        while (at < text.length() && text.charAt(at) != c) {
          at += text.charAt(at) == '\\' ? 2 : 1;
        }
      } else if (c == '(' || c == '[' || c == '{') {
        depth++;
      } else if (c == ')' || c == ']' || c == '}') {
        depth--;
      }
      at++;
    } while (depth > 0 && at < text.length());
    return Math.min(at, text.length());
  }

  /** The apostrophe in O'Brien starts no string. */
  private static boolean startsValue(String text, int at) {
    int before = at > 0 && text.charAt(at - 1) == 'u' ? at - 2 : at - 1;
    return before < 0 || "([{,: ".indexOf(text.charAt(before)) >= 0;
  }

  private static boolean isQuote(char c) {
    return c == '\'' || c == '"';
  }
}
