package org.negdsd.io;

import com.google.common.base.CharMatcher;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds names that are probably one name typed two ways. They stay apart, but the user is told. */
final class LookAlikes {
  /** Files with more names than this are written by programs, and the search would slow them. */
  private static final int MAX_NAMES = 100_000;

  private LookAlikes() {}

  static Optional<String> describe(NameTable table, Charset charset) {
    if (table.size() > MAX_NAMES) {
      return Optional.empty();
    }
    List<String> names = table.view(charset);
    Map<String, String> byPlainForm = new HashMap<>();
    for (int id = 0; id < table.size(); id++) {
      String name = table.number(id) >= 0 ? null : names.get(id);
      String twin = name == null ? null : byPlainForm.putIfAbsent(plainForm(name), name);
      if (name != null && twin != null) {
        return Optional.of(
            "names that look alike are kept apart, such as "
                + InputException.quote(twin)
                + " and "
                + InputException.quote(name));
      }
    }
    return Optional.empty();
  }

  private static String plainForm(String name) {
    return CharMatcher.anyOf(" .")
        .trimFrom(Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
  }
}
