package org.negdsd.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;

/** Decodes bytes that are UTF-8 or, failing that, Windows-1252. */
public final class Text {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private Text() {}

  public static String of(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, isUtf8(bytes, from, to) ? UTF_8 : WINDOWS);
  }

  public static boolean isUtf8(byte[] bytes, int from, int to) {
    return Utf8.isWellFormed(bytes, from, to - from);
  }
}
