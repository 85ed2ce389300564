package org.negdsd.internal.read.layout;

import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.text.Dialect;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.io.EdgeTable.Kind;

/** A text that is about to be read, and what is wanted of it. */
public final class Input {
  private final Sample sample;
  private final ReadOptions options;
  private final Kind kind;
  private final boolean formatChosen;
  private final Remarks remarks;
  private @Nullable Excerpt delimited;

  public Input(
      Sample sample, ReadOptions options, Kind kind, boolean formatChosen, Remarks remarks) {
    this.sample = sample;
    this.options = options;
    this.kind = kind;
    this.formatChosen = formatChosen;
    this.remarks = remarks;
  }

  public Sample sample() {
    return sample;
  }

  public ReadOptions options() {
    return options;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the user has named the format. */
  public boolean formatChosen() {
    return formatChosen;
  }

  public Remarks remarks() {
    return remarks;
  }

  /** The first rows, split at the delimiter that was chosen or that fits best. */
  public Excerpt delimited() {
    if (delimited == null) {
      delimited =
          sample.split(
              options.delimiter == null ? Delimiters.detect(sample, options) : options.delimiter);
    }
    return delimited;
  }

  /** The first rows, split at the format's own delimiter unless the user chose another. */
  public Excerpt split(char usual) {
    return sample.split(options.delimiter == null ? usual : options.delimiter);
  }

  /** The first lines, each as one cell. */
  public Excerpt wholeLines() {
    return sample.split(Dialect.WHOLE_LINES);
  }

  public String firstComment() {
    return sample.comments().isEmpty() ? "" : sample.comments().get(0);
  }

  public String firstLine() {
    return sample.lines().isEmpty() ? "" : sample.lines().get(0);
  }

  /** This input for a trial, whose remarks go nowhere. */
  public Input quietly() {
    return new Input(sample, options, kind, formatChosen, new Remarks());
  }
}
