package org.negdsd.internal.read.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Text;
import org.negdsd.internal.shared.Vertices;

/**
 * Numbers names in the order of their first appearance, without an object for each. A small number
 * written plainly indexes an array; any other name goes into a hash table of bytes.
 */
public final class NameTable {
  public static final int SMALL = 1 << 25;
  private static final int MAX_DIGITS = 8;
  private static final int PAGE_BITS = 12;
  private static final int STRIDE = 256;

  private static final int[] NO_PAGE = new int[1 << PAGE_BITS];

  /** One more than the id of each small number. Pages come into being as they are needed. */
  private final int[][] pages =
      Collections.nCopies(SMALL >> PAGE_BITS, NO_PAGE).toArray(int[][]::new);

  /** For each id, its small number, or ~i for the i-th text. */
  private final IntArrayList codes = new IntArrayList();

  private final ByteArrayList text = new ByteArrayList();
  private final IntArrayList textEnds = IntArrayList.of(0);

  /** Open addressing: the hash in the high half, and one more than the id in the low. */
  private long[] slots = new long[64];

  /** Keeps the loads that only warm the cache from being optimised away. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  /** Unknown to the file's author, who so cannot make names collide. It never affects the ids. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  /**
   * Reads a small number without leading zeros from eight bytes, the first in the lowest bits.
   * Returns its length in the high half, or -1 for none. A ninth digit is for the caller to find.
   */
  public static long scanNumber(long word) {
    long digits = word ^ 0x3030303030303030L;
    // A byte above 9 sets its top bit. What it carries spoils only the bytes after it.
    int length =
        Long.numberOfTrailingZeros(((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L)
            >>> 3;
    long value = digits << (Long.SIZE - 8 * length);
    value = (10 * value + (value >>> 8)) & 0x00ff00ff00ff00ffL;
    value = (100 * value + (value >>> 16)) & 0x0000ffff0000ffffL;
    value = (10_000 * value + (value >>> 32)) & 0xffffffffL;
    // Without a branch, for each that is first taken late would have the parser compiled anew.
    long leadingZero = ((digits & 0xff) - 1) & (1 - length);
    return ((long) length << 32)
        | value
        | (((length - 1) | (SMALL - 1 - value) | leadingZero) >> 63);
  }

  /** The value of a name that is a small number without leading zeros, or -1. */
  public static int smallNumber(byte[] bytes, int from, int to) {
    int value = 0;
    for (int at = from; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return -1;
      }
      value = 10 * value + bytes[at] - '0';
    }
    return to > from
            && to - from <= MAX_DIGITS
            && value < SMALL
            && (bytes[from] != '0' || to - from == 1)
        ? value
        : -1;
  }

  public int size() {
    return codes.size();
  }

  /** The name as a small number, or a negative one if it is not. */
  public int number(int id) {
    return codes.getInt(id);
  }

  /** The id of a small number, or -1. */
  public int peek(int number) {
    return pages[number >> PAGE_BITS][number & ((1 << PAGE_BITS) - 1)] - 1;
  }

  /** Replaces some small numbers, all of which the table knows. Any thread may ask. */
  public void replaceByIds(int[] numbers, int from, int to) {
    for (int i = from; i < to; i++) {
      numbers[i] = peek(numbers[i]);
    }
  }

  public int intern(int number) {
    int[] page = pages[number >> PAGE_BITS];
    if (page == NO_PAGE) {
      page = new int[1 << PAGE_BITS];
      pages[number >> PAGE_BITS] = page;
    }
    int place = number & ((1 << PAGE_BITS) - 1);
    if (page[place] == 0) {
      codes.add(number);
      page[place] = codes.size();
    }
    return page[place] - 1;
  }

  /**
   * Looks up many names that are no small numbers, and leaves -1 for those that it does not find at
   * once. A look-up is four cache misses in a row; taking each step for all names lets them
   * overlap.
   *
   * @param ends where each name ends in the bytes, and the next begins
   */
  public void findAll(byte[] bytes, int[] ends, int[] hashes, int count, int[] ids) {
    int[] places = new int[STRIDE];
    int mask = slots.length - 1;
    for (int first = 0; first < count; first += STRIDE) {
      int size = Math.min(STRIDE, count - first);
      for (int i = first; i < first + size; i++) {
        ids[i] = (int) slots[hashes[i] & mask] - 1;
      }
      for (int i = first; i < first + size; i++) {
        int slot = hashes[i] & mask;
        while (slots[slot] != 0 && (int) (slots[slot] >> 32) != hashes[i]) {
          slot = (slot + 1) & mask;
        }
        ids[i] = (int) slots[slot] - 1;
      }
      for (int i = 0; i < size; i++) {
        places[i] = ids[first + i] < 0 ? 0 : ~codes.getInt(ids[first + i]);
      }
      for (int i = 0; i < size; i++) {
        touched += textEnds.getInt(places[i]);
      }
      for (int i = 0; i < size && !text.isEmpty(); i++) {
        touched += text.getByte(Math.min(textEnds.getInt(places[i]), text.size() - 1));
      }
      for (int i = first; i < first + size; i++) {
        if (ids[i] >= 0 && !hasText(ids[i], bytes, i == 0 ? 0 : ends[i - 1], ends[i])) {
          ids[i] = -1;
        }
      }
    }
  }

  private boolean hasText(int id, byte[] bytes, int from, int to) {
    int index = ~codes.getInt(id);
    return Arrays.equals(
        text.elements(), textEnds.getInt(index), textEnds.getInt(index + 1), bytes, from, to);
  }

  /** Takes a name that is no small number. */
  public int intern(byte[] bytes, int from, int to) {
    int hash = hash(bytes, from, to);
    int slot = slot(bytes, from, to, hash);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    if (to - from > Integer.MAX_VALUE - 16 - text.size()) {
      throw new Refusal("the distinct names take more than 2 GB");
    }
    codes.add(~(textEnds.size() - 1));
    text.addElements(text.size(), bytes, from, to - from);
    textEnds.add(text.size());
    slots[slot] = (long) hash << 32 | codes.size();
    if (2 * textEnds.size() > slots.length) {
      grow();
    }
    return codes.size() - 1;
  }

  /** Takes any name. */
  public int intern(byte[] bytes) {
    int number = smallNumber(bytes, 0, bytes.length);
    return number >= 0 ? intern(number) : intern(bytes, 0, bytes.length);
  }

  private int find(byte[] bytes) {
    int number = smallNumber(bytes, 0, bytes.length);
    if (number < 0) {
      return (int) slots[slot(bytes, 0, bytes.length, hash(bytes, 0, bytes.length))] - 1;
    }
    return peek(number);
  }

  /** Any thread may ask. */
  public int hash(byte[] bytes, int from, int to) {
    long hash = seed;
    for (int i = from; i < to; i++) {
      hash = (hash ^ bytes[i]) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return (int) HashCommon.mix(hash);
  }

  private int slot(byte[] bytes, int from, int to, int hash) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      if (slots[slot] == 0) {
        return slot;
      }
      if ((int) (slots[slot] >> 32) == hash && hasText((int) slots[slot] - 1, bytes, from, to)) {
        return slot;
      }
    }
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      int slot = (int) (entry >> 32) & mask;
      while (entry != 0 && slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] |= entry;
    }
  }

  public byte[] bytes(int id) {
    int code = codes.getInt(id);
    return code >= 0
        ? Integer.toString(code).getBytes(UTF_8)
        : Arrays.copyOfRange(text.elements(), textEnds.getInt(~code), textEnds.getInt(~code + 1));
  }

  /**
   * The first name that is not UTF-8, or with {@code valid}, the first that is but is not ASCII.
   */
  public Optional<String> firstBeyondAscii(boolean valid) {
    byte[] bytes = text.elements();
    for (int i = 0; i + 1 < textEnds.size(); i++) {
      int from = textEnds.getInt(i);
      int to = textEnds.getInt(i + 1);
      int at = from;
      while (at < to && bytes[at] >= 0) {
        at++;
      }
      if (at < to && Text.isUtf8(bytes, from, to) == valid) {
        return Optional.of(Text.of(bytes, from, to));
      }
    }
    return Optional.empty();
  }

  /** The names as strings, made on demand. The table must not change afterwards. */
  public Vertices<String> view(Charset charset) {
    return new Vertices<>() {
      @Override
      public String get(int id) {
        return new String(bytes(id), charset);
      }

      @Override
      public int size() {
        return codes.size();
      }

      @Override
      public int indexOf(@Nullable Object name) {
        int id = name instanceof String string ? find(string.getBytes(charset)) : -1;
        return id >= 0 && get(id).equals(name) ? id : -1;
      }
    };
  }
}
