package org.isochor.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.MultiFluid;
import org.isochor.api.model.Parameter;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.app.cli.output.Format;
import org.isochor.app.cli.output.Grid;
import org.isochor.app.cli.output.Json;
import org.isochor.app.cli.output.Provenance;
import org.isochor.app.cli.output.Terminal;
import org.jspecify.annotations.Nullable;

/** How a model mixes, and the values that it has for the pairs of a mixture. */
final class MixingDescription {
  private MixingDescription() {}

  static String sentence(ModelChoice choice) {
    if (!mixes(choice)) {
      return "It cannot describe mixtures.";
    }
    String rule = "Mixing: " + rule(choice);
    List<String> names = choice.binaryParameters().stream().map(Parameter::name).toList();
    int stored = stored(choice).size();
    String values =
        stored == 0
            ? "no stored values"
            : "values for " + stored + (stored == 1 ? " pair" : " pairs");
    return names.isEmpty()
        ? rule + ", with no binary parameters."
        : rule + ". Binary parameters: " + String.join(", ", names) + " (" + values + ").";
  }

  /** Returns null for a model that cannot mix. */
  static @Nullable Json json(ModelChoice choice) {
    if (!mixes(choice)) {
      return null;
    }
    Grid parameters = new Grid("name", "unit", "description");
    choice
        .binaryParameters()
        .forEach(each -> parameters.row(each.name(), each.unit(), each.description()));
    return new Json()
        .with("rule", rule(choice))
        .with("parameters", parameters.objects())
        .with("pairs", stored(choice).stream().map(Provenance::json).toList());
  }

  static void print(BoundMixture bound, Format format, Terminal terminal) {
    if (format == Format.JSON) {
      Json.print(Provenance.json(bound), terminal);
    } else {
      if (format == Format.TABLE) {
        Provenance.linesWithoutPairs(bound).forEach(terminal::paragraph);
        terminal.line("");
      }
      pairs(bound).print(format, terminal);
    }
    bound.warnings().forEach(terminal::warning);
  }

  private static Grid pairs(BoundMixture bound) {
    Grid grid = new Grid("first", "second", "parameter", "value", "source");
    for (BinarySet pair : Provenance.pairs(bound)) {
      String source = pair.source().isEmpty() ? "none: the default" : Provenance.source(pair);
      pair.values()
          .forEach((name, value) -> grid.row(pair.first(), pair.second(), name, value, source));
    }
    return grid;
  }

  private static List<BinarySet> stored(ModelChoice choice) {
    List<BinarySet> published = choice.multiFluid().map(MultiFluid::pairs).orElse(List.of());
    return Stream.concat(choice.binarySets().stream(), published.stream()).toList();
  }

  private static String rule(ModelChoice choice) {
    return choice
        .model()
        .mixture()
        .map(own -> own.rule().isBlank() ? "its own equation for mixtures" : own.rule())
        .orElse(choice.multiFluid().isPresent() ? "multi-fluid" : "corresponding states");
  }

  private static boolean mixes(ModelChoice choice) {
    return choice.model().limitations().isEmpty();
  }
}
