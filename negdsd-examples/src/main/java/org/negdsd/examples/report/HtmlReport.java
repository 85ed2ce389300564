package org.negdsd.examples.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.negdsd.CampsResult;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.LogWords;
import org.negdsd.examples.output.Words;
import org.negdsd.io.ReadReport;

/** One self-contained page: no scripts, and nothing loaded from elsewhere. */
public final class HtmlReport {
  private final Findings findings;
  private final Handover handover;
  private final List<? extends Result<String>> groups;
  private final Markup page = new Markup();

  private HtmlReport(Findings findings, Handover handover) {
    this.findings = findings;
    this.handover = handover;
    groups = findings.groups();
  }

  public static String of(Findings findings, String source, List<String> warnings)
      throws IOException {
    return of(findings, source, new Handover.Reading(warnings, List.of(), ""));
  }

  /** As above, with what the reader says of its first edges too. */
  public static String of(Findings findings, String source, ReadReport reading) throws IOException {
    return of(findings, source, Handover.Reading.of(reading));
  }

  private static String of(Findings findings, String source, Handover.Reading reading)
      throws IOException {
    boolean peeled =
        findings.results().stream().anyMatch(result -> result.stopReason() == StopReason.PEELED);
    return of(findings, new Handover(source, "", "", peeled, reading, Handover.Layers.ALL));
  }

  /** The page for someone who has not seen the run. */
  public static String of(Findings findings, Handover handover) throws IOException {
    HtmlReport report = new HtmlReport(findings, handover);
    report.head();
    report.answer();
    report.origin();
    String style =
        Resources.toString(requireNonNull(HtmlReport.class.getResource("report.css")), UTF_8);
    return new Markup()
            .add(
                "<!doctype html>\n"
                    + "<html lang='en'><head><meta charset='utf-8'><meta name='viewport'"
                    + " content='width=device-width,initial-scale=1'><title>%s: %s</title>",
                handover.source(), findings.question())
        + "<style>"
        + style
        + "</style></head><body><main>"
        + report.page
        + "</main></body></html>\n";
  }

  private void head() {
    page.add(
        "<h1>%s</h1><p class='muted'>%s: %s</p>",
        findings.question(), handover.source(), findings.extent());
    if (!handover.question().isEmpty()) {
      page.add("<p class='question'>%s</p>", handover.question());
    }
    Handover.Reading reading = handover.reading();
    reading
        .assumptions()
        .forEach(text -> page.add("<p class='muted assumption'>Assumed: %s</p>", text));
    if (!reading.warnings().isEmpty()) {
      page.add("<section class='warnings'><h2>This may not be the graph that you meant</h2><ul>");
      reading.warnings().forEach(warning -> page.add("<li>%s", warning));
      page.add("</ul></section>");
    }
  }

  private void origin() {
    if (handover.command().isEmpty() && handover.reading().firstEdges().isEmpty()) {
      return;
    }
    page.add("<section id='origin'><h2>How this page was made</h2>");
    if (!handover.command().isEmpty()) {
      page.add("<pre>%s</pre>", handover.command());
    }
    if (!handover.reading().firstEdges().isEmpty()) {
      page.add(
          "<p class='muted first-edges'>First edges as read: %s</p>",
          handover.reading().firstEdges());
    }
    page.add("</section>");
  }

  private void answer() {
    if (findings.choices().isPresent()) {
      Choices choices = findings.choices().get();
      page.add("%s", CurveSections.of(choices));
      for (int i = 0; i < groups.size(); i++) {
        // Dozens of open drawings would bury the curve.
        page.add(
            "<details><summary>Group %s: %s</summary>%s</details>",
            i + 1, choices.flagFor(choices.corners().get(i)), group(i, true));
      }
      return;
    }
    if (groups.isEmpty()) {
      Result<String> none = findings.results().get(0);
      page.add("<section><p>%s</p>", Words.verdict(none));
      none.remarks().forEach(remark -> page.add("<p>%s</p>", remark));
      page.add("</section>");
      return;
    }
    if (findings.frontier()) {
      page.add(
          "<section><h2>Frontier</h2>%s<p class='muted'>A dashed bar reaches up to the most reward"
              + " that any group of no greater risk can have.</p></section>",
          Charts.frontier(groups));
    }
    if (groups.size() > 1) {
      overview();
    }
    findings
        .chance()
        .ifPresent(
            copies -> page.add("%s", ChanceSection.of(copies, groups, findings.terms().value())));
    if (groups.size() > 1 && findings.variant().overlapping() && !findings.isOfRows()) {
      page.add("%s", SharedMembers.of(groups));
    }
    // A frontier often starts at a lone vertex, which is the least of what it has to show.
    int first = findings.frontier() && groups.size() > 1 && groups.get(0).size() == 1 ? 1 : 0;
    page.add("%s", group(first, true));
    // A peel of the graph itself says nothing about camps.
    if (handover.peeled() && !(groups.get(0) instanceof CampsResult)) {
      peel();
    }
    for (int i = first + 1; i < groups.size(); i++) {
      page.add("%s", group(i, groups.get(i).isOptimal() != groups.get(i - 1).isOptimal()));
    }
    if (first > 0) {
      page.add("%s", group(0, false));
    }
  }

  private Markup group(int place, boolean explainsProof) {
    return new GroupSection(findings, handover.layers(), groups.get(place))
        .markup(place + 1, explainsProof);
  }

  private void peel() {
    int marked = findings.frontier() ? groups.size() : 1;
    page.add(
        "<section><h2>Along the peel</h2>%s<p class='muted'>The %s of what is left as the weakest"
            + " vertex is removed, again and again. The answer and the bound are those of group %s."
            + " The curve knows nothing of the limits on a group, and is blank where it would pass"
            + " the bound or fall below the chart.</p></section>",
        Charts.peel(findings.peel().get(), groups.get(marked - 1), findings.terms().value()),
        findings.terms().value(),
        marked);
  }

  private void overview() {
    List<Map<String, Object>> rows =
        IntStream.range(0, groups.size()).mapToObj(this::overviewRow).toList();
    List<String> headings = List.copyOf(rows.get(0).keySet());
    Table table = new Table(headings);
    for (int place = 0; place < rows.size(); place++) {
      if (findings.endOfMoreThanChance().equals(OptionalInt.of(place))) {
        table.note("From here on, no group beats chance.");
      }
      Map<String, Object> row = rows.get(place);
      table.row(headings.stream().map(heading -> row.getOrDefault(heading, "")).toList());
    }
    page.add("<section id='overview'><h2>Overview</h2>%s</section>", table.markup());
  }

  private Map<String, Object> overviewRow(int place) {
    Result<String> group = groups.get(place);
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("group", Table.link(place + 1));
    cells.put("vertices", group.size());
    cells.put(findings.terms().value(), Words.brief(group.value()));
    findings.chance().ifPresent(copies -> cells.put("p", copies.p(group.value())));
    LogWords.Span.of(group)
        .ifPresent(
            span -> {
              cells.put("from", span.shownFrom());
              cells.put("until", span.shownUntil());
            });
    cells.putAll(GroupSection.figures(findings, group));
    cells.put("gap to the bound", group.isOptimal() ? "proved" : Words.percent(group.gap()));
    return cells;
  }
}
