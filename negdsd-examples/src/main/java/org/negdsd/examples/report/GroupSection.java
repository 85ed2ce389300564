package org.negdsd.examples.report;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.events.BurstResult;
import org.negdsd.events.TogetherResult;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.LogWords;
import org.negdsd.examples.output.Words;
import org.negdsd.internal.time.TimeStyle;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.multilayer.LayerDensity;
import org.negdsd.uncertain.RiskResult;

/** The section on one group: what is known of it, its pictures and its members. */
final class GroupSection {
  private static final int MAX_LAYERS = 400;
  private static final int MAX_OBJECTS = 200;

  private final Findings findings;
  private final Findings.Terms terms;
  private final Result<String> group;
  private final LayerColours colours;
  private final Markup page = new Markup();

  GroupSection(Findings findings, Handover.Layers layers, Result<String> group) {
    this.findings = findings;
    this.terms = findings.terms();
    this.group = group;
    colours = new LayerColours(group, layers);
  }

  static Map<String, String> figures(Findings findings, Result<String> group) {
    Map<String, String> figures =
        new LinkedHashMap<>(Words.figures(group, findings.terms(), Words::brief));
    figures.putAll(Words.pairFigures(group, findings.variant(), Words::brief));
    return figures;
  }

  Markup markup(int number, boolean explainsProof) {
    page.add(
        "<section id='group%s' class='group'><h2>Group %s <span class='%s'>%s</span>",
        number,
        number,
        group.isOptimal() ? "proved" : "open",
        Words.verdict(group, Words::briefBound));
    findings
        .chance()
        .ifPresent(
            copies ->
                page.add(
                    " <span class='%s'>%s</span>",
                    copies.beats(group.value()) ? "rare" : "open",
                    Ascii.toLowerCase(copies.verdict(group.value()))));
    page.add("</h2>");
    if (explainsProof) {
      page.add("<p class='muted meaning'>%s</p>", meaning());
    }
    findings
        .chance()
        .ifPresent(copies -> page.add("<p>%s</p>", copies.sentence(group.value(), Words::brief)));
    page.add("<dl>");
    figure("vertices", Integer.toString(group.size()));
    figure(terms.value(), Words.brief(group.value()));
    Maps.filterValues(figures(findings, group), value -> !value.equals("0")).forEach(this::figure);
    page.add("</dl>");
    LogWords.activity(group)
        .ifPresent(
            text ->
                page.add(
                    "<p>%s.</p>", Ascii.toUpperCase(text.substring(0, 1)) + text.substring(1)));
    findings.remarks(group).forEach(remark -> page.add("<p>%s</p>", remark));
    if (group instanceof BurstResult<String> burst) {
      page.add("%s", Timeline.of(burst));
    }
    if (group instanceof CampsResult<String> split) {
      weights(split);
    }
    drawings();
    layers(Words.layers(group, MAX_LAYERS));
    if (group instanceof TogetherResult<String> ring && !ring.objects().isEmpty()) {
      objects(ring);
    }
    return page.add("</section>");
  }

  private String meaning() {
    return (group.isOptimal()
            ? "“Proved optimal” means that no allowed group has a greater " + terms.value() + "."
            : "This is the best group that was found. The bound is proved, but a better group up to"
                + " it may exist.")
        + " Any data have a best group, so that shows neither fraud nor any other cause"
        + (findings.chance().isPresent()
            ? "."
            : ", nor that the group is more than chance. To test that, run again with --chance 19"
                + (findings.choices().isPresent() || findings.frontier()
                    ? " for this one group."
                    : "."));
  }

  private void figure(String name, String value) {
    page.add("<div><dt>%s<dd>%s</div>", name, value);
  }

  private void weights(CampsResult<String> split) {
    Table table = new Table(List.of("", terms.positive(), terms.negative()));
    Words.places(split)
        .forEach(
            (place, weights) ->
                table.row(
                    List.of(
                        place, Words.brief(weights.positive()), Words.brief(weights.negative()))));
    page.add("<div class='places'>%s</div>", table.markup());
  }

  private void drawings() {
    GroupDrawing drawing = new GroupDrawing(group);
    String cut =
        drawing.size() < group.size()
            ? " Only the " + drawing.size() + " members that add most are drawn."
            : "";
    Markup ring =
        new Markup()
            .add(
                "<figure>%s<figcaption>%s",
                drawing.ring(colours), colours.isEmpty() ? legend(drawing, "i") : colours.legend());
    if (group instanceof CampsResult) {
      ring.add(" Camp 1 is on the left, and camp 2 on the right.");
    }
    if (drawing.shareOfChords() < 1) {
      ring.add(
          " The ring shows the heaviest %s of each kind of edge.",
          Words.percent(drawing.shareOfChords()));
    }
    ring.add("%s</figcaption></figure>", cut);
    if (drawing.isReadableAsRing()) {
      page.add("<div class='pair'>%s%s</div>", ring, members());
      return;
    }
    // A risk is no quarrel, and an excluded edge no less of a tie, so those stay apart.
    boolean split =
        drawing.hasNegative() && (group instanceof RiskResult || group instanceof ExclusionResult);
    page.add(
        "<div class='pair lead'><figure>%s<figcaption>%s A row and a column for each member; a"
            + " darker cell is a heavier pair. %s%s</figcaption></figure>%s</div>",
        new MatrixDrawing(drawing, split).markup(),
        legend(drawing, "b"),
        split
            ? "The "
                + terms.positive()
                + " stands above the diagonal, and the "
                + terms.negative()
                + " below."
            : drawing.hasNegative() ? "Each pair shows its net weight." : "",
        cut
            + (drawing.size() > MatrixDrawing.MAX_NAMES
                ? " There is room for only some of the names."
                : ""),
        members());
    page.add(
        "<details%s><summary>The same group as a ring</summary>%s</details>",
        colours.isEmpty() ? "" : " open", ring);
  }

  /** The element is a line in a ring's legend, and a square in a matrix's. */
  private Markup legend(GroupDrawing drawing, String element) {
    Markup legend =
        new Markup()
            .add("<span><%s class='positive'></%s>%s</span>", element, element, terms.positive());
    if (drawing.hasNegative()) {
      legend.add(" <span><%s class='negative'></%s>%s</span>", element, element, terms.negative());
    }
    return legend.add("<br>");
  }

  private Markup members() {
    List<String> headings = new ArrayList<>(List.of("member", terms.positive(), terms.negative()));
    headings.addAll(
        group instanceof CampsResult ? List.of("camp", "share of the value") : List.of());
    Table table = new Table(headings);
    for (Member<String> member : Words.ranked(group)) {
      List<Object> cells =
          new ArrayList<>(
              List.of(
                  member.vertex(),
                  Words.brief(member.positiveWeight()),
                  Words.brief(member.negativeWeight())));
      if (group instanceof CampsResult<String> split) {
        cells.addAll(
            List.of(
                Words.camp(split, member.vertex()),
                Words.brief(Words.share(split, member.vertex()))));
      }
      table.row(cells);
    }
    return table.markup();
  }

  private void layers(List<Map.Entry<?, LayerDensity>> layers) {
    if (layers.isEmpty()) {
      return;
    }
    double most = layers.stream().mapToDouble(layer -> layer.getValue().density()).max().orElse(0);
    Table table = new Table(List.of("layer", "edges", "density", ""));
    for (Map.Entry<?, LayerDensity> layer : Iterables.limit(layers, MAX_LAYERS)) {
      LayerDensity share = layer.getValue();
      String name = layer.getKey().toString();
      table.row(
          List.of(
              name,
              share.edges(),
              Words.brief(share.density()),
              new Markup()
                  .add(
                      "<div class='bar %s' style='width:%s%%'></div>",
                      colours.style(name), most == 0 ? 0 : 100 * share.density() / most)));
    }
    page.add("<div class='layers'><h3>Layers inside the group</h3>%s</div>", table.markup());
    more(MAX_LAYERS, "densest", layers.size(), "layers");
  }

  private void objects(TogetherResult<String> ring) {
    TimeStyle style = LogWords.styleOf(ring.events());
    boolean timed = ring.events().hasTimes();
    Table table =
        new Table(List.of("object", "members", "first", "last").subList(0, timed ? 4 : 2));
    for (TogetherResult.SharedObject<String> object :
        Iterables.limit(ring.objects(), MAX_OBJECTS)) {
      table.row(
          List.of(
              object.object(),
              object.members(),
              style.show(object.first()),
              style.show(object.last())));
    }
    page.add("<h3>Objects that the members shared</h3>%s", table.markup());
    more(MAX_OBJECTS, "most shared", ring.objects().size(), "objects");
  }

  private void more(int shown, String which, int all, String things) {
    if (all > shown) {
      page.add(
          "<p class='muted'>The %s %s of %s; --json lists all.</p>",
          shown, which, Words.count(all, things, things));
    }
  }
}
