package org.negdsd.examples.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.Words;
import org.negdsd.io.ReadReport;
import org.negdsd.multilayer.LayerDensity;

/** One self-contained page: no scripts, and nothing loaded from elsewhere. */
public final class HtmlReport {
  /** From this size on, a ring needs the whole width, and a matrix beside the table. */
  private static final int LARGE = 45;

  private static final int MAX_LAYERS = 400;

  private final Findings findings;
  private final Findings.Terms terms;
  private final Markup page = new Markup();

  private HtmlReport(Findings findings) {
    this.findings = findings;
    this.terms = findings.terms();
  }

  public static String of(Findings findings, String source, List<String> warnings)
      throws IOException {
    return of(findings, source, warnings, List.of(), "");
  }

  /** As above, with what the reader says of its first edges too. */
  public static String of(Findings findings, String source, ReadReport reading) throws IOException {
    return of(
        findings, source, reading.warnings(), reading.assumptions(), reading.firstEdgesInWords());
  }

  private static String of(
      Findings findings,
      String source,
      List<String> warnings,
      List<String> assumptions,
      String firstEdges)
      throws IOException {
    HtmlReport report = new HtmlReport(findings);
    report.body(source, warnings, assumptions, firstEdges);
    String style =
        Resources.toString(requireNonNull(HtmlReport.class.getResource("report.css")), UTF_8);
    return new Markup()
            .add(
                "<!doctype html>\n"
                    + "<html lang='en'><head><meta charset='utf-8'><meta name='viewport'"
                    + " content='width=device-width,initial-scale=1'><title>%s: %s</title>",
                source, findings.question())
        + "<style>"
        + style
        + "</style></head><body><main>"
        + report.page
        + "</main></body></html>\n";
  }

  private void body(
      String source, List<String> warnings, List<String> assumptions, String firstEdges) {
    page.add(
        "<h1>%s</h1><p class='muted'>%s: %s, %s</p>",
        findings.question(),
        source,
        Words.count(findings.vertices(), "vertex", "vertices"),
        Words.count(findings.edges(), "edge", "edges"));
    if (!firstEdges.isEmpty()) {
      page.add("<p class='muted first-edges'>First edges as read: %s</p>", firstEdges);
    }
    assumptions.forEach(text -> page.add("<p class='muted assumption'>Assumed: %s</p>", text));
    if (!warnings.isEmpty()) {
      page.add("<section class='warnings'><h2>This may not be the graph that you meant</h2><ul>");
      warnings.forEach(warning -> page.add("<li>%s", warning));
      page.add("</ul></section>");
    }
    List<? extends Result<String>> groups = findings.groups();
    if (findings.choices().isPresent()) {
      Choices choices = findings.choices().get();
      page.add("%s", CurveSections.of(choices));
      for (int i = 0; i < groups.size(); i++) {
        // Dozens of open drawings would bury the curve.
        page.add(
            "<details><summary>Group %s: %s</summary>",
            i + 1, choices.flagFor(choices.corners().get(i)));
        group(groups.get(i), i + 1);
        page.add("</details>");
      }
      return;
    }
    if (groups.isEmpty()) {
      page.add("<section><p>%s</p></section>", Words.verdict(findings.results().get(0)));
      return;
    }
    if (findings.frontier()) {
      page.add(
          "<section><h2>Frontier</h2>%s<p class='muted'>A dashed bar reaches up to the most reward"
              + " that any group of no greater risk can have.</p></section>",
          Charts.frontier(groups));
    }
    if (groups.size() > 1) {
      overview(groups);
    }
    if (groups.size() > 1 && findings.variant().overlapping()) {
      page.add("%s", SharedMembers.of(groups));
    }
    // A frontier often starts at a lone vertex, which is the least of what it has to show.
    int first = findings.frontier() && groups.size() > 1 && groups.get(0).size() == 1 ? 1 : 0;
    group(groups.get(first), first + 1);
    // A peel of the graph itself says nothing about camps.
    if (!(groups.get(0) instanceof CampsResult)) {
      peel(groups);
    }
    for (int i = first + 1; i < groups.size(); i++) {
      group(groups.get(i), i + 1);
    }
    if (first > 0) {
      group(groups.get(0), 1);
    }
  }

  private void peel(List<? extends Result<String>> groups) {
    int marked = findings.frontier() ? groups.size() : 1;
    page.add(
        "<section><h2>Along the peel</h2>%s<p class='muted'>The %s of what is left as the weakest"
            + " vertex is removed, again and again. The answer and the bound are those of group %s,"
            + " and heed any limits that the curve does not. The curve is blank where a set is not"
            + " allowed or falls below the chart.</p></section>",
        Charts.peel(findings.peel().get(), groups.get(marked - 1), terms.value()),
        terms.value(),
        marked);
  }

  private void overview(List<? extends Result<String>> groups) {
    page.add("<section><h2>Overview</h2><table><tr><th>group<th>vertices<th>%s", terms.value());
    figures(groups.get(0)).keySet().forEach(name -> page.add("<th>%s", name));
    page.add("<th>gap to the bound");
    for (int i = 1; i <= groups.size(); i++) {
      Result<String> group = groups.get(i - 1);
      page.add(
          "<tr><td><a href='#group%s'>Group %s</a><td>%s<td>%s",
          i, i, group.size(), Words.number(group.value()));
      figures(group).values().forEach(figure -> page.add("<td>%s", figure));
      page.add("<td>%s", group.isOptimal() ? "proved optimal" : Words.percent(group.gap()));
    }
    page.add("</table></section>");
  }

  private void group(Result<String> group, int number) {
    page.add(
        "<section id='group%s'><h2>Group %s <span class='%s'>%s</span></h2><dl>",
        number, number, group.isOptimal() ? "proved" : "open", Words.verdict(group));
    figure("vertices", Integer.toString(group.size()));
    figure(terms.value(), Words.number(group.value()));
    figures(group).forEach(this::figure);
    page.add("</dl>");
    findings.remarks(group).forEach(remark -> page.add("<p>%s</p>", remark));
    if (group instanceof CampsResult<String> split) {
      weights(split);
    }
    GroupDrawing drawing = new GroupDrawing(group);
    Markup ring =
        new Markup()
            .add(
                "<figure>%s<figcaption><i class='positive'></i>%s <i class='negative'></i>%s",
                drawing.ring(), terms.positive(), terms.negative());
    if (group instanceof CampsResult) {
      ring.add(". Camp 1 is on the left, and camp 2 on the right");
    }
    if (drawing.size() < group.size()) {
      ring.add(". Only the %s members that add most are drawn", drawing.size());
    }
    if (drawing.shareOfChords() < 1) {
      ring.add(
          ". The ring shows the heaviest %s of each kind of edge, and the matrix all",
          Words.percent(drawing.shareOfChords()));
    }
    ring.add("</figcaption></figure>");
    if (drawing.size() < LARGE && !(group instanceof CampsResult)) {
      page.add("<div class='pair'>%s", ring);
    } else {
      page.add(
          "%s<div class='pair'><figure>%s<figcaption>Each pair of members, in the order of the"
              + " ring: %s above the diagonal, %s below</figcaption></figure>",
          ring, drawing.matrix(), terms.positive(), terms.negative());
    }
    members(group);
    page.add("</div>");
    layers(Words.layers(group, MAX_LAYERS));
    page.add("</section>");
  }

  private void weights(CampsResult<String> split) {
    page.add("<table class='places'><tr><th><th>%s<th>%s", terms.positive(), terms.negative());
    Words.places(split)
        .forEach(
            (place, weights) ->
                page.add(
                    "<tr><td>%s<td>%s<td>%s",
                    place, Words.number(weights.positive()), Words.number(weights.negative())));
    page.add("</table>");
  }

  private void members(Result<String> group) {
    page.add(
        "<div class='scroll'><table><tr><th>member<th>%s<th>%s",
        terms.positive(), terms.negative());
    page.add(group instanceof CampsResult ? "<th>camp<th>share of the value" : "");
    for (Member<String> member : Words.ranked(group)) {
      page.add(
          "<tr><td>%s<td>%s<td>%s",
          member.vertex(),
          Words.number(member.positiveWeight()),
          Words.number(member.negativeWeight()));
      if (group instanceof CampsResult<String> split) {
        page.add(
            "<td>%s<td>%s",
            Words.camp(split, member.vertex()), Words.number(Words.share(split, member.vertex())));
      }
    }
    page.add("</table></div>");
  }

  private Map<String, String> figures(Result<String> group) {
    Map<String, String> figures = new LinkedHashMap<>(Words.figures(group, terms));
    figures.putAll(Words.pairFigures(group, findings.variant()));
    return figures;
  }

  private void figure(String name, String value) {
    page.add("<div><dt>%s<dd>%s</div>", name, value);
  }

  private void layers(List<Map.Entry<?, LayerDensity>> layers) {
    if (layers.isEmpty()) {
      return;
    }
    double most = layers.stream().mapToDouble(layer -> layer.getValue().density()).max().orElse(0);
    page.add(
        "<h3>Layers inside the group</h3><div"
            + " class='scroll'><table><tr><th>layer<th>edges<th>density<th class='wide'>");
    for (Map.Entry<?, LayerDensity> layer : Iterables.limit(layers, MAX_LAYERS)) {
      LayerDensity share = layer.getValue();
      page.add(
          "<tr><td>%s<td>%s<td>%s<td><div class='bar' style='width:%s%%'></div>",
          layer.getKey().toString(),
          share.edges(),
          Words.number(share.density()),
          most == 0 ? 0 : 100 * share.density() / most);
    }
    page.add("</table></div>");
    if (layers.size() > MAX_LAYERS) {
      page.add(
          "<p class='muted'>The %s densest of %s; --json lists all.</p>",
          MAX_LAYERS, Words.count(layers.size(), "layer", "layers"));
    }
  }
}
