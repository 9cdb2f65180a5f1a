package org.isochor.engine.study.scoring;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Substance;

/**
 * An immutable list of measurements that keeps the row and quantity of each, and reads the rest
 * from its data point on demand, so that a file of the largest size fits in a small heap.
 */
public final class Measurements extends AbstractList<Measurement> implements RandomAccess {

  private final List<DataSet> data;
  private final Substance substance;
  private final int[] rows;
  private final List<Quantity> quantities;

  private Measurements(Builder builder) {
    data = builder.data;
    substance = builder.substance;
    rows = builder.rows.build().toArray();
    quantities = List.copyOf(builder.quantities);
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public Measurement get(int index) {
    int set = 0;
    int place = rows[index];
    while (place >= data.get(set).points().size()) {
      place -= data.get(set++).points().size();
    }
    return PointReader.of(data.get(set).points().get(place), substance)
        .measurement(quantity(index), data.get(set).name(), rows[index])
        .orElseThrow();
  }

  Set<Quantity> quantities() {
    Set<Quantity> found = EnumSet.noneOf(Quantity.class);
    found.addAll(quantities);
    return found;
  }

  Measurements where(Predicate<Measurement> test) {
    return keeping(i -> test.test(get(i)));
  }

  /** Returns the measurements of one quantity. */
  public Measurements of(Quantity quantity) {
    return keeping(i -> quantity(i) == quantity);
  }

  private Measurements keeping(IntPredicate test) {
    Builder kept = new Builder(data, substance);
    IntStream.range(0, size()).filter(test).forEach(i -> kept.add(rows[i], quantity(i)));
    return kept.build();
  }

  private Quantity quantity(int index) {
    return quantities.get(index);
  }

  static final class Builder {
    private final List<DataSet> data;
    private final Substance substance;
    private final IntStream.Builder rows = IntStream.builder();
    private final List<Quantity> quantities = new ArrayList<>();

    Builder(List<DataSet> data, Substance substance) {
      this.data = data;
      this.substance = substance;
    }

    void add(int row, Quantity quantity) {
      rows.add(row);
      quantities.add(quantity);
    }

    Measurements build() {
      return new Measurements(this);
    }
  }
}
