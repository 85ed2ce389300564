package org.negdsd.internal.read.parser;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;

/** GML, also with what programs add to it: exponents, bare words, text as ids, and UTF-8. */
final class GmlParser {
  /** The named characters of ISO 8859-1 from 160 on, which the format takes from HTML. */
  private static final ImmutableList<String> LATIN =
      ImmutableList.copyOf(
          Splitter.on(' ')
              .split(
                  "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg"
                      + " macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo"
                      + " frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig"
                      + " Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde"
                      + " Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml"
                      + " Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil"
                      + " egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve"
                      + " oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute"
                      + " thorn yuml"));

  private static final int FIRST_LATIN = 160;
  private static final ImmutableMap<String, Character> MARKUP =
      ImmutableMap.of("amp", '&', "quot", '"', "apos", '\'', "lt", '<', "gt", '>');
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,6}));");

  /** Takes a key whose value is a list, and reads that. */
  private interface ListReader {
    void read(String key) throws IOException;
  }

  private final Scanner in;
  private final Document document = new Document("GML document");
  private int depth;
  private boolean seenGraph;

  GmlParser(Scanner in) {
    this.in = in;
  }

  Document parse() throws IOException {
    list((key, value) -> {}, this::graph);
    if (!seenGraph) {
      throw in.fault("the document holds no graph");
    }
    return document;
  }

  private void graph(String key) throws IOException {
    if (!Ascii.equalsIgnoreCase(key, "graph")) {
      skip(key);
      return;
    }
    if (seenGraph) {
      throw in.fault(Document.SECOND_GRAPH);
    }
    seenGraph = true;
    list(
        (other, value) -> {
          if (other.equals("node") || other.equals("edge")) {
            throw in.fault("expected [ after " + other);
          }
        },
        this::element);
  }

  private void element(String kind) throws IOException {
    boolean isNode = Ascii.equalsIgnoreCase(kind, "node");
    if (!isNode && !Ascii.equalsIgnoreCase(kind, "edge")) {
      skip(kind);
      return;
    }
    long line = in.line();
    List<Map.Entry<String, String>> entries = new ArrayList<>();
    list(
        (key, value) -> entries.add(Map.entry(key, value)),
        key -> {
          if (key.equals("node") || key.equals("edge")) {
            throw in.fault("the " + kind + " of line " + line + " is not closed");
          }
          skip(key);
        });
    if (isNode) {
      int node = document.nodes.declareOnce(take(entries, "id", kind, line), line);
      entries.forEach(entry -> document.nodes.set(node, entry.getKey(), entry.getValue()));
    } else {
      int edge =
          document.addEdge(
              document.nodes.number(take(entries, "source", kind, line)),
              document.nodes.number(take(entries, "target", kind, line)),
              line);
      entries.forEach(entry -> document.set(edge, entry.getKey(), entry.getValue()));
    }
  }

  private static String take(
      List<Map.Entry<String, String>> entries, String key, String kind, long line) {
    int place =
        Iterables.indexOf(
            entries, entry -> entry.getKey().equals(key) && !entry.getValue().isEmpty());
    if (place < 0) {
      throw new Refusal(line, "this " + kind + " has no " + key);
    }
    String value = entries.remove(place).getValue();
    if (entries.stream().anyMatch(entry -> entry.getKey().equals(key))) {
      throw new Refusal(line, "this " + kind + " has more than one " + key);
    }
    return value;
  }

  private void skip(String unusedKey) throws IOException {
    list((key, value) -> {}, this::skip);
  }

  /** Reads keys and values up to the closing bracket, or at the top to the end. */
  private void list(BiConsumer<String, String> values, ListReader lists) throws IOException {
    long opened = in.line();
    boolean top = depth == 0;
    Scanner.checkDepth(++depth, opened);
    for (skipSpace(); top ? in.peek() != Scanner.END : !in.take(']'); skipSpace()) {
      if (in.peek() == Scanner.END) {
        throw in.fault("the [ of line " + opened + " is never closed, so the file may be cut off");
      }
      String key = bareWord();
      if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
        throw in.fault(
            "expected a key, but found "
                + Quoting.quote(key.isEmpty() ? Character.toString(in.peek()) : key));
      }
      skipSpace();
      if (in.take('[')) {
        lists.read(key);
      } else {
        values.accept(key, value(key));
      }
    }
    depth--;
  }

  private void skipSpace() throws IOException {
    for (in.skipBlanks(); in.peek() == '#'; in.skipBlanks()) {
      in.skipLine();
    }
  }

  private String bareWord() throws IOException {
    while (in.peek() > ' ' && "[]\"".indexOf(in.peek()) < 0) {
      in.keep(in.next());
    }
    return in.word();
  }

  private String value(String key) throws IOException {
    long line = in.line();
    if (!in.take('"')) {
      String word = bareWord();
      if (word.isEmpty()) {
        throw in.fault("the key " + Quoting.quote(key) + " has no value");
      }
      return word.equals("NAN") ? "NaN" : word;
    }
    for (int next = in.next(); next != '"'; next = in.next()) {
      if (next == Scanner.END) {
        throw new Refusal(line, "a quote is never closed");
      }
      in.keep(next);
    }
    String text = in.word();
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    String name = entity.group(3);
    int code;
    if (name == null) {
      code =
          entity.group(1) != null
              ? Integer.parseInt(entity.group(1))
              : Integer.parseInt(entity.group(2), 16);
    } else {
      code =
          LATIN.contains(name)
              ? FIRST_LATIN + LATIN.indexOf(name)
              : MARKUP.getOrDefault(name, '\0');
    }
    return code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
  }
}
