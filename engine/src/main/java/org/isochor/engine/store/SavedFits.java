package org.isochor.engine.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.MissingParametersException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Provider;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.json.Json;
import org.isochor.engine.json.ParameterJson;
import org.isochor.engine.store.Provenance.ModelFile;

/**
 * Writes a bound fluid or mixture as a file that needs nothing beside it but the model's plugin.
 */
public final class SavedFits {
  /** The name under which values are saved that no set gave as they are. */
  static final String UNNAMED_SET = "saved";

  private SavedFits() {}

  public static void save(BoundSubstance bound, Path file) {
    Stream<? extends BoundSubstance> parts =
        bound instanceof BoundMixture mixture ? mixture.components().stream() : Stream.empty();
    if (Files.isRegularFile(file)
        && Stream.concat(Stream.of(bound), parts)
            .flatMap(part -> Provenance.of(part.choice().model()).file().stream())
            .anyMatch(source -> isSame(file, source))) {
      throw new InvalidInputException(
          "Cannot save to " + file + ": it is the model's own file. Choose another name");
    }
    TextFiles.writeAtomically(file, text(bound));
  }

  public static String text(BoundSubstance bound) {
    return Json.format(
        bound instanceof BoundMixture mixture
            ? SavedMixtures.document(mixture)
            : document((BoundFluid) bound));
  }

  static Map<String, Object> document(BoundFluid bound) {
    Model model = bound.choice().model();
    Map<String, Object> heading = heading(bound.choice());
    if (Provenance.of(model).fluidAdded()
        || (model.fluid().isEmpty() && !isBundled(bound.fluid()))) {
      heading.put("fluid", FluidJson.write(bound.fluid()));
    }
    return ParameterJson.document(model, heading, fullSet(bound));
  }

  static Map<String, Object> heading(ModelChoice choice) {
    Provider provider = choice.provider();
    Map<String, Object> heading = new LinkedHashMap<>();
    heading.put(
        "provider", new TreeMap<>(Map.of("id", provider.id(), "version", provider.version())));
    ModelFile source = Provenance.of(choice.model()).file().orElse(null);
    if (source != null) {
      heading.put(
          "model_file", new TreeMap<>(Map.of("name", source.name(), "text", source.text())));
    }
    return heading;
  }

  /** Fluids that users define may share a name, so a fit knows its own by the constants. */
  public static void requireOwnFluid(ModelChoice choice, Fluid given) {
    Provenance provenance = Provenance.of(choice.model());
    Fluid own =
        provenance.fluidAdded()
            ? choice.model().fluid().orElse(given)
            : provenance.components().stream()
                .filter(component -> component.name().equals(given.name()))
                .findFirst()
                .orElse(given);
    if (!own.equals(given) && !FluidJson.write(own).equals(FluidJson.write(given))) {
      throw new MissingParametersException(
          "%s holds a fluid of its own, %s, whose constants differ from those of the %s asked for"
              .formatted(choice, own, given),
          List.of());
    }
  }

  private static boolean isSame(Path file, ModelFile source) {
    try {
      return TextFiles.read(file).equals(source.text());
    } catch (InvalidInputException notAModelFile) {
      return false;
    }
  }

  static boolean isBundled(Fluid fluid) {
    return fluid.isReduced() || Fluids.identified(fluid.name()).equals(Optional.of(fluid));
  }

  /** Returns every value, and what the set says of them if none was changed since. */
  static ParameterSet fullSet(BoundFluid bound) {
    Map<String, Double> values = bound.parameters();
    Optional<ParameterSet> base = bound.parameterSet();
    Optional<ParameterSet> intact =
        base.filter(set -> values.entrySet().containsAll(set.values().entrySet()))
            .filter(set -> set.values().keySet().containsAll(bound.choice().overrides().keySet()));
    ParameterSet.Builder full =
        ParameterSet.builder(
            intact.map(ParameterSet::name).orElse(UNNAMED_SET),
            intact.map(ParameterSet::origin).orElse(ParameterSet.Origin.REFITTED));
    full.fluid(bound.fluid().name())
        .source(intact.map(ParameterSet::source).orElse("saved from " + bound.choice().model()))
        .range(base.map(ParameterSet::range).orElse(Range.UNBOUNDED));
    values.forEach(full::value);
    base.ifPresent(set -> set.fittedTo().forEach(full::fittedTo));
    intact.ifPresent(set -> set.standardErrors().forEach(full::standardError));
    intact.ifPresent(set -> set.deviations().forEach(full::deviation));
    return full.build();
  }
}
