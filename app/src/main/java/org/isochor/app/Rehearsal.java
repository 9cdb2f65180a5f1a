package org.isochor.app;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.isochor.api.PropertyEngine;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.ModelChoice;
import org.isochor.app.cli.Cli;

/** Runs the everyday commands unseen, for the launcher to archive the classes that they load. */
final class Rehearsal {
  private static final String STATES = "T (K),p (MPa)\n300,1\n100,bad\n";
  private static final List<String> COMMANDS =
      List.of(
          "state -m MODEL -f argon T=120K p=2MPa",
          "state -f water T=300K p=1bar",
          "state -m MODEL -f argon T=100:300:100K rho=10kg/m3 --format json",
          "state -m MODEL -f Ar p=1bar h=0 --mass",
          "state -m MODEL -f argon --input - --format csv",
          "state --help",
          "saturation -m MODEL -f argon T=120K",
          "critical -m MODEL -f argon --format json",
          "compare -f argon -m MODEL");

  private Rehearsal() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    PropertyEngine engine = PropertyEngine.load();
    for (String place : Main.pluginPlaces()) {
      engine = engine.withPlugins(Path.of(place));
    }
    String model = modelWithTwoPhases(engine);
    for (String command : COMMANDS) {
      InputStream in = new ByteArrayInputStream(STATES.getBytes(StandardCharsets.UTF_8));
      String[] words = command.replace("MODEL", model).split(" ", -1);
      Cli.run(engine, words, in, Writer.nullWriter(), Writer.nullWriter());
    }
    // Ends the process as a real run does, whatever threads are left.
    Main.main(new String[] {"plugins"});
  }

  private static String modelWithTwoPhases(PropertyEngine engine) {
    for (ModelChoice model : engine.models()) {
      if (hasTwoPhases(engine, model)) {
        return model.label();
      }
    }
    return "none";
  }

  private static boolean hasTwoPhases(PropertyEngine engine, ModelChoice model) {
    try {
      return engine.bind(model, engine.fluid("argon")).criticalPoint().temperature() > 0;
    } catch (IsochorException e) {
      return false;
    }
  }
}
