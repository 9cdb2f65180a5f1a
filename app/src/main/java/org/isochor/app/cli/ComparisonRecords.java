package org.isochor.app.cli;

import static org.isochor.app.report.Standings.label;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.data.DataSet;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Provider;
import org.isochor.api.study.Comparison;
import org.isochor.api.study.OwnRange;
import org.isochor.api.study.Score;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Provenance;
import org.isochor.app.report.Standings;

/** A comparison in full, for other programs: JSON and CSV. */
final class ComparisonRecords {
  private ComparisonRecords() {}

  static Json json(Comparison comparison, boolean deviations) {
    List<Json> results = new ArrayList<>();
    List<Json> ranking = new ArrayList<>();
    for (Comparison.Entry entry : scored(comparison)) {
      for (Score score : entry.scores()) {
        results.add(Scores.addTo(new Json().with("model", label(entry)), score, deviations));
      }
    }
    for (Comparison.Entry entry : comparison.ranking()) {
      Json absent = new Json();
      entry.unavailable().forEach((quantity, why) -> absent.with(quantity.key(), why));
      ranking.add(
          new Json()
              .with("model", label(entry))
              .with("rank", ranking.size() + 1)
              .with("score", entry.rankingError())
              .with("fitted_on_data", entry.isFittedOnData())
              .with("held_out_score", entry.heldOutError())
              .with("partial", entry.isPartial())
              .with("general_rank", Standings.rank(comparison, entry))
              .with("own_range", json(entry.ownRange()))
              .with("absent", absent)
              .with("fit", entry.fit().map(FitCommand::summary))
              .with("provenance", Provenance.json(entry.bound())));
    }
    List<Json> data = new ArrayList<>();
    for (DataSet set : comparison.data()) {
      data.add(
          new Json()
              .with("name", set.name())
              .with("points", set.points().size())
              .with("notes", set.notes()));
    }
    return new Json()
        .with("fluid", comparison.substance().name())
        .with("ranked_by", comparison.rankedBy().key())
        .with("data", data)
        .with("results", results)
        .with("ranking", ranking)
        .with("skipped", comparison.skipped())
        .with("warnings", comparison.warnings());
  }

  private static List<Comparison.Entry> scored(Comparison comparison) {
    return Lists.joined(comparison.ranking(), comparison.unranked());
  }

  private static Json json(OwnRange own) {
    return Scores.json(new Json().with("coverage", own.coverage()), own.statistics())
        .with("score", own.error())
        .with("held_out_score", own.heldOutError())
        .with("best_general", Standings.bestGeneral(own).map(Map.Entry::getKey))
        .with("best_general_score", Standings.bestGeneral(own).map(Map.Entry::getValue))
        .with("general_scores", own.generalErrors());
  }

  static Grid grid(Comparison comparison, boolean deviations) {
    if (deviations) {
      Map<String, List<Score>> scores = new LinkedHashMap<>();
      scored(comparison).forEach(entry -> scores.put(label(entry), entry.scores()));
      return Scores.deviations(scores);
    }
    List<String> last =
        List.of(
            "rank",
            "score",
            "fitted_on_data",
            "set",
            "plugin",
            "version",
            "held_out_score",
            "partial",
            "general_rank",
            "own_coverage",
            "own_score",
            "own_held_out_score",
            "best_general",
            "best_general_score");
    Grid grid =
        new Grid(
            Lists.joined(
                Lists.joined(List.of("model", "property", "region"), Scores.STATISTICS), last));
    int rank = 0;
    for (Comparison.Entry entry : scored(comparison)) {
      Provider provider = entry.bound().choice().provider();
      OwnRange own = entry.ownRange();
      List<Object> about =
          List.of(
              Optional.of(++rank).filter(place -> place <= comparison.ranking().size()),
              entry.rankingError(),
              entry.isFittedOnData(),
              entry.bound() instanceof BoundFluid pure
                  ? pure.parameterSet().map(ParameterSet::name)
                  : Optional.empty(),
              provider.id(),
              provider.version(),
              entry.heldOutError(),
              entry.isPartial(),
              Standings.rank(comparison, entry),
              own.coverage(),
              own.error(),
              own.heldOutError(),
              Standings.bestGeneral(own).map(Map.Entry::getKey),
              Standings.bestGeneral(own).map(Map.Entry::getValue));
      for (Score score : entry.scores()) {
        Scores.parts(score)
            .forEach(
                (region, statistics) -> {
                  List<Object> first = List.of(label(entry), score.quantity().key(), region);
                  grid.add(Lists.joined(Lists.joined(first, Scores.values(statistics)), about));
                });
      }
    }
    return grid;
  }
}
