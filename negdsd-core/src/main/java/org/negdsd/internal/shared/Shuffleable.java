package org.negdsd.internal.shared;

/** An input that {@code Chance} can size up. Implementing it is not API. */
public interface Shuffleable {
  /** About the bytes that a copy takes, beside the vertex objects. */
  long estimatedBytes();

  /** The share of its pairs or rows, from 0 to 1, that a shuffled copy has left as they are. */
  double shareKeptIn(Shuffleable copy);
}
