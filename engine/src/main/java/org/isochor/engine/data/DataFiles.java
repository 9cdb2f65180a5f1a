package org.isochor.engine.data;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Fluid;

public final class DataFiles {
  private DataFiles() {}

  public static List<DataSet> bundled(Fluid fluid) {
    return BundledTables.of(fluid);
  }

  public static DataSet read(Path file, Fluid fluid, ReadOptions options) {
    throw new UnsupportedOperationException("not yet written");
  }

  public static DataSet read(String name, InputStream content, Fluid fluid, ReadOptions options) {
    throw new UnsupportedOperationException("not yet written");
  }

  public static InputRows inputs(
      String name, InputStream content, Fluid fluid, ReadOptions options) {
    throw new UnsupportedOperationException("not yet written");
  }
}
