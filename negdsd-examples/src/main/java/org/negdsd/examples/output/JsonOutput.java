package org.negdsd.examples.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.negdsd.CampsResult;
import org.negdsd.ChanceResult;
import org.negdsd.Result;
import org.negdsd.TradeOffs;
import org.negdsd.events.BurstResult;
import org.negdsd.events.TogetherResult;
import org.negdsd.examples.chance.Comparison;
import org.negdsd.io.ReadReport;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.uncertain.RiskResult;

/** The form of an answer for programs. */
public final class JsonOutput {
  private JsonOutput() {}

  public static void write(
      Findings findings, ReadReport report, double readSeconds, double solveSeconds, Writer out)
      throws IOException {
    JsonAnswer answer = new JsonAnswer(out);
    answer.graph(OptionalLong.of(findings.vertices()), OptionalLong.of(findings.edges()));
    answer.input(
        report.format(),
        report.rows(),
        report.firstEdges(),
        report.notes(),
        report.warnings(),
        report.assumptions());
    for (int place = 0; place < findings.results().size(); place++) {
      Result<String> result = findings.results().get(place);
      Figures figures =
          Figures.of(
              result,
              result.members(),
              findings.chance().map(Comparison::remarks).orElse(List.of()));
      if (findings.choices().isPresent()) {
        beginCorner(answer, figures, findings.variant(), findings.choices().get(), place);
      } else {
        answer.beginGroup(figures, findings.variant());
      }
      if (result instanceof RiskResult<String> risk) {
        answer.risk(
            risk.averageReward(), risk.averageRisk(), risk.densityDeviation(), risk.advice());
      }
      if (result instanceof ExclusionResult<String, ?> exclusion) {
        int all = exclusion.layers().size();
        answer.layers(
            all > JsonAnswer.MAX_LISTED_LAYERS ? exclusion.layersInside() : exclusion.layers(),
            all);
      }
      times(answer, result);
      if (findings.chance().isPresent()) {
        chance(answer, findings.chance().get(), result.value());
      }
      if (result instanceof CampsResult<String> split) {
        endWithCamps(answer, figures, split);
      } else {
        answer.endGroup(figures);
      }
    }
    answer.endResults();
    if (findings.choices().isPresent()) {
      TradeOffs<?> curve = findings.choices().get().curve();
      answer.json.name("tradeOffs").beginObject().name("complete").value(curve.isComplete());
      answer.number("missedGain", curve.missedGain());
      answer.json.name("remarks");
      answer.strings(curve.remarks());
      answer.json.endObject();
    }
    if (findings.chance().isPresent()) {
      copies(answer, findings.chance().get());
    }
    answer.end(readSeconds, solveSeconds);
  }

  private static void chance(JsonAnswer answer, Comparison comparison, double value)
      throws IOException {
    ChanceResult copies = comparison.copies();
    answer.json.name("chance").beginObject().name("copies").value(copies.copies());
    answer.number("p", copies.p(value));
    answer.number("median", copies.median());
    answer.number("best", copies.best());
    answer.json.name("cutShort").value(copies.cutShort()).endObject();
  }

  private static void copies(JsonAnswer answer, Comparison comparison) throws IOException {
    answer
        .json
        .name("chance")
        .beginObject()
        .name("seed")
        .value(comparison.seed())
        .name("shuffle")
        .value(comparison.shuffle());
    answer.json.name("values").beginArray();
    for (Double value : comparison.copies().values()) {
      answer.json.value(value.isInfinite() ? null : value);
    }
    answer.json.endArray().name("remarks");
    answer.strings(comparison.remarks());
    answer.json.endObject();
  }

  private static void times(JsonAnswer answer, Result<String> result) throws IOException {
    if (result instanceof BurstResult<String> burst) {
      answer.time("from", burst.from());
      answer.time("until", burst.until());
      answer.time("bin", burst.bin());
      answer.number("weight", burst.weight());
      answer.number("usualWeight", burst.usualWeight());
    } else if (result instanceof TogetherResult<String> ring) {
      answer.time("from", ring.first());
      answer.time("until", LogWords.after(ring.last()));
      answer.json.name("objects").beginArray();
      for (TogetherResult.SharedObject<String> object : ring.objects()) {
        answer
            .json
            .beginObject()
            .name("object")
            .value(object.object())
            .name("members")
            .value(object.members());
        answer.time("from", object.first());
        answer.time("until", LogWords.after(object.last()));
        answer.json.endObject();
      }
      answer.json.endArray();
    }
  }

  private static void beginCorner(
      JsonAnswer answer, Figures figures, Findings.Variant variant, Choices choices, int place)
      throws IOException {
    TradeOffs.Corner<?> corner = choices.corners().get(place);
    double pairPenalty =
        choices.flag().equals("--pair-penalty") ? corner.rate() : variant.pairPenalty();
    answer.beginGroup(figures, new Findings.Variant(variant.discountHubs(), pairPenalty, false));
    answer.number("gain", corner.gain());
    answer.number("cost", corner.cost());
    answer.number("rate", corner.rate());
    answer.number("fromRate", corner.fromRate());
    answer.number("toRate", corner.toRate());
  }

  private static void endWithCamps(JsonAnswer answer, Figures figures, CampsResult<String> split)
      throws IOException {
    JsonWriter json = answer.json;
    json.name("camps").beginArray();
    for (Set<String> camp : split.camps()) {
      answer.strings(camp);
    }
    json.endArray();
    answer.number("hostility", split.hostility());
    json.name("within").beginArray();
    weights(answer, split.within(0));
    weights(answer, split.within(1));
    json.endArray().name("between");
    weights(answer, split.between());
    answer.endGroup(
        figures,
        vertex -> {
          json.name("camp").value(Words.camp(split, vertex));
          answer.number("share", Words.share(split, vertex));
        });
  }

  private static void weights(JsonAnswer answer, CampsResult.Weights weights) throws IOException {
    answer.json.beginObject();
    answer.weights(weights.positive(), weights.negative());
    answer.json.endObject();
  }
}
