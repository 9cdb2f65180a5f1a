package org.isochor.api.data;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.Property;

/**
 * The rows of a file of states to compute, read one at a time in constant memory. Not thread-safe;
 * implemented by the engine alone.
 */
public interface InputRows extends Iterator<InputRows.Row>, AutoCloseable {
  /** One row. Implemented by the engine alone. */
  interface Row {
    int line();

    /**
     * Returns a value for each of the properties, in SI units; throws if the row has a bad cell.
     */
    double[] values();

    /** Returns the text under each of the {@link #otherColumns}, in a bad row too. */
    List<String> otherCells();

    /**
     * Returns the mixture with this row's amounts, if the file {@link #hasComposition}; throws if
     * the row has a bad cell.
     *
     * @since 1.1
     */
    default Optional<Mixture> mixture() {
      return Optional.empty();
    }
  }

  /** Returns the properties that the columns hold, in the file's order. */
  List<Property> properties();

  /**
   * Returns whether columns give the amounts of a mixture's components.
   *
   * @since 1.1
   */
  default boolean hasComposition() {
    return false;
  }

  /** Returns the headings of the columns that are not read, such as a sample's id. All differ. */
  List<String> otherColumns();

  /** Returns how the file is being read, and which columns are left out. */
  List<String> notes();

  @Override
  void close();
}
