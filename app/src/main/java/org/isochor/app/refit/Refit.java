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
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.app.chart.OutputFile;

/**
 * Rewrites each {@code <model id>.refitted.json} among the arguments with a set for every tabulated
 * fluid. What a file held before plays no part.
 */
public final class Refit {
  static final String SUFFIX = ".refitted.json";

  private Refit() {}

  public static void main(String[] files) {
    if (files.length == 0 || !Arrays.stream(files).allMatch(file -> file.endsWith(SUFFIX))) {
      System.err.println("Name the files to write, each as FOLDER/<model id>" + SUFFIX);
      System.exit(2);
    }
    try {
      PropertyEngine engine = PropertyEngine.load();
      for (String file : files) {
        System.out.println(rebuild(engine, Path.of(file)));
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
  static String rebuild(PropertyEngine engine, Path file) {
    OutputFile.check(file);
    String name = String.valueOf(file.getFileName());
    ModelChoice choice = engine.model(name.substring(0, name.length() - SUFFIX.length()));
    List<ParameterSet> sets =
        tabulated(engine).parallelStream()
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
}
