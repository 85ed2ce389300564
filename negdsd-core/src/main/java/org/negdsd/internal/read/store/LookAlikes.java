package org.negdsd.internal.read.store;

import com.google.common.base.CharMatcher;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.text.Numbers;

/**
 * Finds names that are probably one name written two ways. They stay apart, but the user is told.
 */
public final class LookAlikes {
  /** Files with more names than this are written by programs, and the search would slow them. */
  private static final int MAX_NAMES = 100_000;

  private LookAlikes() {}

  public static void describe(NameTable table, Charset charset, Remarks remarks) {
    if (table.size() > MAX_NAMES) {
      return;
    }
    List<String> names = table.view(charset);
    Map<String, String> byPlainForm = new HashMap<>();
    boolean noted = false;
    boolean warned = false;
    for (int id = 0; id < table.size() && !(noted && warned); id++) {
      if (table.number(id) >= 0) {
        continue;
      }
      String name = names.get(id);
      String twin = byPlainForm.putIfAbsent(plainForm(name), name);
      if (twin != null && !noted) {
        noted = true;
        remarks.note(
            "names that look alike are kept apart, such as "
                + Quoting.quote(twin)
                + " and "
                + Quoting.quote(name));
      }
      if (!warned && name.contains("E+") && Numbers.isNumber(name)) {
        warned = true;
        remarks.warn(
            "the name "
                + Quoting.quote(name)
                + " looks like an id that a spreadsheet has rounded; save the ids as text");
      }
      if (!warned
          && id == 0
          && table.size() > 1
          && name.startsWith("(")
          && !name.contains(")")
          && names.get(1).endsWith(")")) {
        warned = true;
        remarks.warn(
            "the names "
                + Quoting.quote(name)
                + " and "
                + Quoting.quote(names.get(1))
                + " keep the brackets of their row; remove those, or write rows as (a, b)");
      }
      String whole = name.endsWith(".0") ? name.substring(0, name.length() - 2) : "";
      if (!warned && Numbers.isCount(whole) && names.contains(whole)) {
        warned = true;
        remarks.warn(
            Quoting.quote(whole)
                + " and "
                + Quoting.quote(name)
                + " are kept apart, since names are text; if they are one, write the ids as whole"
                + " numbers");
      }
    }
  }

  private static String plainForm(String name) {
    // ASCII is normal as it is, and the tables for the rest are slow to load.
    String normal =
        CharMatcher.ascii().matchesAllOf(name)
            ? name
            : Normalizer.normalize(name, Normalizer.Form.NFKC);
    return CharMatcher.anyOf(" .").trimFrom(normal.toLowerCase(Locale.ROOT));
  }
}
