package org.isochor.app.refit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.app.chart.OutputFile;

/**
 * Rewrites each {@code <model id>.refitted.json} among the arguments with a set for every tabulated
 * fluid or, after {@code --gaps}, for every fluid that has no published one. Each {@code <model
 * id>.refitted.binary.json} gets a kij for the common pairs. What a file held before plays no part.
 */
public final class Refit {
  static final String SUFFIX = ".refitted.json";
  static final String BINARY_SUFFIX = ".refitted.binary.json";

  private Refit() {}

  public static void main(String[] arguments) {
    boolean gaps = arguments.length > 0 && arguments[0].equals("--gaps");
    String[] files = Arrays.copyOfRange(arguments, gaps ? 1 : 0, arguments.length);
    if (files.length == 0
        || !Arrays.stream(files)
            .allMatch(file -> file.endsWith(SUFFIX) || file.endsWith(BINARY_SUFFIX))) {
      System.err.println(
          "Name the files to write, each as FOLDER/<model id>" + SUFFIX + " or " + BINARY_SUFFIX);
      System.exit(2);
    }
    try {
      PropertyEngine engine = PropertyEngine.load();
      PairFits pairs = new PairFits(engine);
      for (String file : files) {
        System.out.println(
            file.endsWith(SUFFIX)
                ? rebuild(engine, Path.of(file), gaps)
                : rebuild(engine, pairs, Path.of(file)));
      }
    } catch (IsochorException failure) {
      System.err.println(failure.getMessage());
      System.exit(1);
    }
  }

  static List<Fluid> tabulated(PropertyEngine engine) {
    return engine.fluids().stream().filter(fluid -> !engine.bundledData(fluid).isEmpty()).toList();
  }

  /** Writes one file, and returns a line on its errors. */
  static String rebuild(PropertyEngine engine, Path file, boolean gaps) {
    ModelChoice choice = modelOf(engine, file, SUFFIX);
    List<ParameterSet> sets =
        gaps
            ? Gaps.fill(engine, choice)
            : tabulated(engine).parallelStream()
                .map(fluid -> new TableFit(engine, choice.model(), fluid).run())
                .toList();
    OutputFile.write(file, SetFile.text(choice.model(), sets).getBytes(StandardCharsets.UTF_8));
    DoubleSummaryStatistics errors =
        sets.stream()
            .mapToDouble(set -> set.deviations().getOrDefault(Quantity.DENSITY.key(), Double.NaN))
            .summaryStatistics();
    return String.format(
        Locale.ROOT,
        "%s: %d fluids, density AAD %.2f to %.2f %%, mean %.2f %%",
        choice.label(),
        sets.size(),
        errors.getMin(),
        errors.getMax(),
        errors.getAverage());
  }

  /** Does the same for a file of pairs. */
  private static String rebuild(PropertyEngine engine, PairFits fits, Path file) {
    ModelChoice choice = modelOf(engine, file, BINARY_SUFFIX);
    List<BinarySet> pairs = fits.of(choice);
    OutputFile.write(
        file, SetFile.textOfPairs(choice.model(), pairs).getBytes(StandardCharsets.UTF_8));
    double[] errors =
        pairs.stream()
            .map(pair -> pair.fitted().orElseThrow().heldOutDeviations())
            .mapToDouble(aad -> aad.getOrDefault(Quantity.BUBBLE_PRESSURE.key(), Double.NaN))
            .sorted()
            .toArray();
    return errors.length == 0
        ? choice.label() + ": no pairs"
        : String.format(
            Locale.ROOT,
            "%s: %d pairs, held-out AAD in bubble pressure %.1f to %.1f %%, median %.1f %%",
            choice.label(),
            errors.length,
            errors[0],
            errors[errors.length - 1],
            errors[errors.length / 2]);
  }

  private static ModelChoice modelOf(PropertyEngine engine, Path file, String suffix) {
    OutputFile.check(file);
    String name = String.valueOf(file.getFileName());
    return engine.model(name.substring(0, name.length() - suffix.length()));
  }
}
