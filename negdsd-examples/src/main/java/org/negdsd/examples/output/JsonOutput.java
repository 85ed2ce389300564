package org.negdsd.examples.output;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.OptionalLong;
import java.util.Set;
import org.negdsd.CampsResult;
import org.negdsd.Result;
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
        report.format(), report.rows(), report.firstEdges(), report.notes(), report.warnings());
    for (Result<String> result : findings.results()) {
      Figures figures = Figures.of(result, result.members());
      answer.beginGroup(figures, findings.variant());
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
      if (result instanceof CampsResult<String> split) {
        endWithCamps(answer, figures, split);
      } else {
        answer.endGroup(figures);
      }
    }
    answer.end(readSeconds, solveSeconds);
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
