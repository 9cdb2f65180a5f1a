package org.isochor.plugin.shokouhi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;

/** The tables that ship in this plugin. */
final class Resources {
  private Resources() {}

  /** Returns reference values on the isotherms of Tables 1 and 3; none for other fluids. */
  static List<DataSet> isotherms(PropertyEngine engine, Fluid fluid) {
    try (InputStream content =
        Resources.class.getResourceAsStream("isotherms/" + fluid.name() + ".csv")) {
      return content == null
          ? List.of()
          : List.of(
              engine.readData(
                  "the paper's isotherms of " + fluid, content, fluid, ReadOptions.DEFAULT));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a table's cells as written, without its comments and heading. */
  static List<List<String>> rows(String name) {
    try (InputStream content =
        Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .map(line -> List.of(line.split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
