package org.negdsd.examples.cli;

import java.util.List;
import org.negdsd.examples.options.Program;
import org.negdsd.examples.options.Program.Entry;

/** Names and describes the commands. */
final class Commands {
  static final Program PROGRAM =
      new Program(
          "negdsd",
          "Finds dense groups in graphs with negative weights, with a bound on the best.",
          List.of(
              new Entry(
                  "dense",
                  DenseCommand::new,
                  "Finds the group with the most edge weight per vertex."),
              new Entry(
                  "risk",
                  RiskCommand::new,
                  "Finds the group with the greatest f = (reward + lambda1 * size) / (B * risk +"
                      + " lambda2 * size)."),
              new Entry(
                  "exclude",
                  ExcludeCommand::new,
                  "Finds the densest group that avoids the edges of some layers."),
              new Entry(
                  "camps",
                  CampsCommand::new,
                  "Finds two camps that are friendly within and hostile between."),
              new Entry(
                  "together",
                  TogetherCommand::new,
                  "Finds actors of a log that act on the same objects at nearly the same time."),
              new Entry(
                  "bursts",
                  BurstsCommand::new,
                  "Finds the group and the interval that stand out most in a log."),
              new Entry(
                  "generate",
                  GenerateCommand::new,
                  "Writes a seeded power-law signed graph: a line \"n m\", then rows \"u v w\" in"
                      + " random order.")));

  private Commands() {}
}
