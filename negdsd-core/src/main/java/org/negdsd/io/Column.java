package org.negdsd.io;

/** What a column of an edge table can mean. */
public enum Column {
  /** One end of the edge. */
  SOURCE,
  /** The other end. */
  TARGET,
  /** The weight: signed in a signed graph, and zero or more in a multilayer graph. */
  WEIGHT,
  /** The layer, in a multilayer graph. */
  LAYER,
  /** The probability that the edge exists, from 0 to 1. */
  PROBABILITY,
  /** What the edge is worth if it exists; zero or more. */
  REWARD,
  /** The expected reward; zero or more. */
  MEAN,
  /** The variance of the reward; zero or more. */
  VARIANCE,
  /** When the row's event took place: a date, or a number of seconds or steps. */
  TIME
}
