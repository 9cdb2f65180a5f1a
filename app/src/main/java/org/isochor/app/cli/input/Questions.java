package org.isochor.app.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.data.InputRows;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.Property;
import org.isochor.app.cli.output.Column;
import org.jspecify.annotations.Nullable;

/** The states to compute: the rows of a file, or every combination of the typed values. */
public final class Questions implements Iterator<Questions.Question> {
  /** One state to compute. */
  public static final class Question {
    private final int line;
    private final double[] values;
    private final Optional<Mixture> mixture;
    private final List<String> otherCells;
    private final @Nullable IsochorException problem;

    private Question(
        int line,
        double[] values,
        Optional<Mixture> mixture,
        List<String> otherCells,
        @Nullable IsochorException problem) {
      this.mixture = mixture;
      this.otherCells = otherCells;
      this.line = line;
      this.values = values;
      this.problem = problem;
    }

    /** Returns the line of the file; 0 if the values were typed. */
    public int line() {
      return line;
    }

    /** Returns the text under each of the {@link #otherColumns}. */
    public List<String> otherCells() {
      return otherCells;
    }

    /** Returns the mixture with the amounts that its row gives, if it gives any. */
    public Optional<Mixture> mixture() {
      return mixture;
    }

    /** Throws why the row was not read, if it was not. */
    public void requireRead() {
      if (problem != null) {
        throw problem;
      }
    }

    /** Returns the value of each of the {@link #properties}. */
    public double[] values() {
      return values;
    }
  }

  private final List<Property> properties = new ArrayList<>();
  private final List<List<Double>> typed;
  private final Function<Substance, Map<Property, List<Double>>> typedFor;
  private final @Nullable InputRows file;
  private final long combinations;
  private long next;

  /**
   * Takes typed values, and a file to whose every row they are added, if there is one.
   *
   * @param typedFor reads the typed values for a substance, as those by mass depend on its amounts
   */
  public Questions(
      Function<Substance, Map<Property, List<Double>>> typedFor,
      Substance substance,
      @Nullable InputRows file) {
    Map<Property, List<Double>> typedValues = typedFor.apply(substance);
    this.typedFor = typedFor;
    this.file = file;
    this.typed = List.copyOf(typedValues.values());
    long count = 1;
    for (List<Double> values : typed) {
      count *= values.size();
    }
    combinations = count;
    if (file != null) {
      properties.addAll(file.properties());
      if (count > 1) {
        throw new InvalidInputException("Beside --input, give single values: no list or range");
      }
    }
    for (Property property : typedValues.keySet()) {
      if (properties.contains(property)) {
        throw new InvalidInputException(property.key() + " is both typed and a column of --input");
      }
      properties.add(property);
    }
  }

  public List<Property> properties() {
    return properties;
  }

  /** Returns the headings of the file's columns that fix no state. */
  public List<String> otherColumns() {
    return file == null ? List.of() : file.otherColumns();
  }

  /** Returns a question's values by key; none if its row could not be read. */
  public Map<String, Double> given(Question question) {
    Map<String, Double> given = new HashMap<>();
    for (int i = 0; question.problem == null && i < properties.size(); i++) {
      given.put(properties.get(i).key(), question.values[i]);
    }
    question.mixture.ifPresent(
        mixture -> {
          double[] x = mixture.moleFractions();
          for (int i = 0; i < x.length; i++) {
            given.put(Column.MOLE_FRACTION.ofComponent(mixture.components().get(i)).key(), x[i]);
          }
        });
    return given;
  }

  @Override
  public boolean hasNext() {
    return file == null ? next < combinations : file.hasNext();
  }

  @Override
  public Question next() {
    double[] values = new double[properties.size()];
    long index = next++;
    for (int i = 1; i <= typed.size(); i++) {
      List<Double> axis = typed.get(typed.size() - i);
      values[values.length - i] = axis.get((int) (index % axis.size()));
      index /= axis.size();
    }
    if (file == null) {
      return new Question(0, values, Optional.empty(), List.of(), null);
    }
    InputRows.Row row = file.next();
    try {
      double[] read = row.values();
      System.arraycopy(read, 0, values, 0, read.length);
      Optional<Mixture> mixture = row.mixture();
      if (mixture.isPresent()) {
        int at = read.length;
        for (List<Double> value : typedFor.apply(mixture.get()).values()) {
          values[at++] = value.get(0);
        }
      }
      return new Question(row.line(), values, mixture, row.otherCells(), null);
    } catch (IsochorException badCell) {
      return new Question(row.line(), values, Optional.empty(), row.otherCells(), badCell);
    }
  }
}
