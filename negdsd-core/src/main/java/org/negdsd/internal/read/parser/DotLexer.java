package org.negdsd.internal.read.parser;

import com.google.common.base.Ascii;
import java.io.IOException;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Scanner;
import org.negdsd.internal.read.text.Blocks;

/** The tokens of Graphviz's DOT language, one at a time. */
final class DotLexer {
  enum Sort {
    WORD,
    QUOTED,
    HTML,
    SYMBOL,
    END
  }

  private final Scanner in;
  Sort sort = Sort.END;
  String text = "";
  long line;

  DotLexer(Scanner in) throws IOException {
    this.in = in;
    advance();
  }

  /** Whether the token is this symbol or keyword. */
  boolean is(String expected) {
    return (sort == Sort.SYMBOL || sort == Sort.WORD) && Ascii.equalsIgnoreCase(text, expected);
  }

  boolean isId() {
    return sort != Sort.SYMBOL && sort != Sort.END;
  }

  /** Passes the token if it is this symbol or keyword. */
  boolean take(String expected) throws IOException {
    boolean found = is(expected);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String symbol) throws IOException {
    if (!take(symbol)) {
      throw unexpected(symbol);
    }
  }

  /** Passes a name or a value, of which quoted parts may be joined by a plus. */
  String id() throws IOException {
    if (!isId()) {
      throw unexpected("a name");
    }
    StringBuilder id = new StringBuilder(text);
    boolean quoted = sort == Sort.QUOTED;
    advance();
    while (quoted && take("+")) {
      if (sort != Sort.QUOTED || id.length() > Blocks.MAX_LINE) {
        throw unexpected("a quoted text");
      }
      id.append(text);
      advance();
    }
    return id.toString();
  }

  Refusal unexpected(String expected) {
    return new Refusal(
        line,
        "expected "
            + expected
            + ", but "
            + (sort == Sort.END
                ? "the file ends, so it may be cut off"
                : "found " + Quoting.quote(text)));
  }

  private void advance() throws IOException {
    skipSpace();
    line = in.line();
    int first = in.next();
    if (first == '"') {
      sort = Sort.QUOTED;
      quoted();
    } else if (first == '<') {
      sort = Sort.HTML;
      html();
    } else if (first == Scanner.END) {
      sort = Sort.END;
    } else {
      in.keep(first);
      boolean edge = first == '-' && (in.peek() == '-' || in.peek() == '>');
      sort = !edge && (first == '-' || isInWord(first)) ? Sort.WORD : Sort.SYMBOL;
      if (edge) {
        in.keep(in.next());
      } else if (sort == Sort.WORD) {
        word(first);
      }
    }
    text = in.word();
  }

  private static boolean isInWord(int next) {
    return next > 127
        || next == '_'
        || next == '.'
        || (next > 0 && Character.isLetterOrDigit(next));
  }

  /** The language has no exponents, but igraph writes them. */
  private void word(int first) throws IOException {
    boolean number = first == '-' || first == '.' || Character.isDigit(first);
    while (isInWord(in.peek())) {
      int next = in.next();
      in.keep(next);
      if (number
          && (next == 'e' || next == 'E')
          && (in.peek() == '+' || (in.peek() == '-' && Character.isDigit(in.peekSecond())))) {
        in.keep(in.next());
      }
    }
  }

  private void skipSpace() throws IOException {
    for (in.skipBlanks(); ; in.skipBlanks()) {
      if (in.peek() == '#' || (in.peek() == '/' && in.peekSecond() == '/')) {
        in.skipLine();
      } else if (in.peek() == '/' && in.peekSecond() == '*') {
        line = in.line();
        in.next();
        in.next();
        while (more("comment") != '*' || !in.take('/')) {
          // The comment goes on.
        }
      } else {
        return;
      }
    }
  }

  /** Only a quote and a line end are escaped. Other backslashes are for the label's renderer. */
  private void quoted() throws IOException {
    for (int next = more("quote"); next != '"'; next = more("quote")) {
      int escaped = next == '\\' ? more("quote") : next;
      if (next == '\\' && escaped != '"' && escaped != '\n') {
        in.keep(next);
      }
      if (next != '\\' || escaped != '\n') {
        in.keep(escaped);
      }
    }
  }

  private void html() throws IOException {
    for (int open = 1; open > 0; ) {
      int next = more("<");
      open += next == '<' ? 1 : next == '>' ? -1 : 0;
      if (open > 0) {
        in.keep(next);
      }
    }
  }

  private int more(String opened) throws IOException {
    int next = in.next();
    if (next == Scanner.END) {
      throw new Refusal(line, "a " + opened + " is never closed");
    }
    return next;
  }
}
