package org.negdsd.examples.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** One pass over a JSON file, within limits. Faults are {@code IllegalArgumentException}s. */
final class JsonFile implements Closeable {
  private static final int MAX_DEPTH = 100;

  /** The most characters in one text, or in the texts that one vertex or edge is read by. */
  private static final int MAX_ITEM = 1 << 24;

  private static final int LOOK = 512;

  /** Takes the value that follows a key. */
  interface ValueReader {
    String read(String key) throws IOException;
  }

  private final Path path;
  final JsonReader json;
  private long sinceItem;

  JsonFile(Path path) throws IOException {
    this.path = path;
    json =
        new JsonReader(
            new FilterReader(text(path)) {
              @Override
              public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                sinceItem += count;
                if (sinceItem > MAX_ITEM) {
                  throw fault("a text takes more than 16 MB");
                }
                return count;
              }
            });
    // Python writes NaN and Infinity.
    json.setStrictness(Strictness.LENIENT);
    json.setNestingLimit(MAX_DEPTH);
  }

  /** A pipe must not be read here, and the table reader has the words for a file that cannot be. */
  static boolean isJson(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = bytes(path)) {
      // Without marks of byte order, zeros and blanks, all Unicode encodings start alike.
      String start =
          CharMatcher.inRange('!', '~')
              .retainFrom(new String(in.readNBytes(LOOK), ISO_8859_1).replaceAll("(?m)^//.*", ""));
      return start.startsWith("{\"") || start.startsWith("[{\"");
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static InputStream bytes(Path path) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path));
    try {
      return peek(in).startsWith("\37\213") ? new BufferedInputStream(new GZIPInputStream(in)) : in;
    } catch (IOException damaged) {
      in.close();
      throw damaged;
    }
  }

  private static Reader text(Path path) throws IOException {
    InputStream in = bytes(path);
    String start = peek(in);
    Charset charset =
        start.equals("\377\376") || start.equals("\376\377")
            ? StandardCharsets.UTF_16
            : start.endsWith("\0")
                ? StandardCharsets.UTF_16LE
                : start.startsWith("\0") ? StandardCharsets.UTF_16BE : UTF_8;
    return new InputStreamReader(in, charset.newDecoder());
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(2);
    String start = new String(in.readNBytes(2), ISO_8859_1);
    in.reset();
    return start;
  }

  /** Whether an object comes next. */
  boolean isAtObject() throws IOException {
    return json.peek() == JsonToken.BEGIN_OBJECT;
  }

  /** The next element of a list of vertices or edges, with what the reader makes of each value. */
  Map<String, String> item(ValueReader reader) throws IOException {
    sinceItem = 0;
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      throw fault("expected an object for each vertex and edge");
    }
    Map<String, String> item = new LinkedHashMap<>();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (item.containsKey(key)) {
        throw fault("the key stands twice");
      }
      item.put(key, reader.read(key));
    }
    json.endObject();
    return item;
  }

  /** The next value as a name, or empty for a null. NetworkX writes a tuple as a list. */
  String name() throws IOException {
    return switch (json.peek()) {
      case NULL -> ignored();
      case STRING -> json.nextString();
      case NUMBER -> {
        String number = json.nextString();
        yield number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
      }
      default -> {
        BoundedText text = new BoundedText();
        copy(new JsonWriter(text));
        yield text.finish();
      }
    };
  }

  /** Token by token, since a tree of the value would take some forty times its length. */
  private void copy(JsonWriter to) throws IOException {
    sinceItem = 0;
    switch (json.peek()) {
      case BEGIN_ARRAY -> {
        json.beginArray();
        to.beginArray();
        while (json.hasNext()) {
          copy(to);
        }
        json.endArray();
        to.endArray();
      }
      case BEGIN_OBJECT -> {
        json.beginObject();
        to.beginObject();
        while (json.hasNext()) {
          copy(to.name(json.nextName()));
        }
        json.endObject();
        to.endObject();
      }
      case NUMBER -> to.jsonValue(json.nextString());
      case BOOLEAN -> to.value(json.nextBoolean());
      case NULL -> {
        json.nextNull();
        to.nullValue();
      }
      default -> to.value(json.nextString());
    }
  }

  /** Passes the next value, and stands for it by an empty text. */
  String ignored() throws IOException {
    skip();
    return "";
  }

  /** Passes a value of any size. */
  void skip() throws IOException {
    sinceItem = 0;
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      json.beginArray();
      while (json.hasNext()) {
        skip();
      }
      json.endArray();
    } else if (json.peek() == JsonToken.BEGIN_OBJECT) {
      json.beginObject();
      while (json.hasNext()) {
        // The key, and then its value.
        json.skipValue();
        skip();
      }
      json.endObject();
    } else {
      json.skipValue();
    }
  }

  IllegalArgumentException fault(String cause) {
    return new IllegalArgumentException(
        path + ", at " + Ascii.truncate(json.getPath(), 80, "...") + ": " + cause);
  }

  /** The library's own words, without its advice to programmers. */
  static IllegalArgumentException damaged(Path path, Exception cause) {
    Throwable root = Throwables.getRootCause(cause);
    String words =
        root instanceof CharacterCodingException
            ? "it is neither UTF-8 nor UTF-16"
            : String.valueOf(root.getMessage()).replaceFirst("(?s)( path \\$|\n).*", "");
    return new IllegalArgumentException(path + ": the JSON is damaged or cut off: " + words, cause);
  }

  @Override
  public void close() throws IOException {
    json.close();
  }
}
