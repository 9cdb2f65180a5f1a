package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.mixture.AmountColumns;
import org.isochor.engine.data.mixture.CompositionColumns;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Table;
import org.isochor.engine.data.table.TableScanner;

/** Reads the temperatures, pressures and compositions of a table of data on a mixture. */
public final class MixtureReader {
  private final Table table;
  private final Mixture mixture;
  private final DecimalMark mark;
  private final CompositionColumns compositions;
  private final Columns columns;
  private final RowReader reader;

  public MixtureReader(Table text, Mixture mixture, ReadOptions options) {
    this.mixture = mixture;
    table = CompositionColumns.headed(text, mixture);
    Layout layout = table.layout();
    layout.requireHeadings();
    mark = new DecimalMark(options.decimalMark(), layout.separator());
    compositions = new CompositionColumns(layout, mixture, options.basis(), mark);
    compositions.groups().values().forEach(AmountColumns::requireEnough);
    if (compositions.groups().isEmpty()) {
      compositions.requireNoDoubt();
    }
    Set<Integer> others = compositions.indices();
    for (int i = 0; i < layout.headings().size(); i++) {
      Heading heading = layout.meaning(i);
      if (heading != null
          && Stream.of(Kind.TEMPERATURE, Kind.PRESSURE, Kind.VAPOUR_PRESSURE)
              .noneMatch(heading::holds)) {
        others.add(i);
      }
    }
    Fluid standIn = CompositionColumns.standIn(mixture);
    columns =
        new Columns(
            layout.without(others),
            standIn,
            Columns.Purpose.DATA,
            WantedSubstance.ofStates(standIn, options));
    reader = new RowReader(layout, columns, mark);
    if (columns.find(Kind.TEMPERATURE).isEmpty() || reader.roles().size() != 2) {
      throw new InvalidInputException(
          "data on a mixture need a column of T and one of p. Name them with --columns");
    }
  }

  public DataSet read(String name) {
    Layout layout = table.layout();
    TableScanner scanner = TableScanner.ofData(table);
    List<DataPoint> points = new ArrayList<>();
    Set<String> strangers = new LinkedHashSet<>();
    for (TableScanner.Entry entry = scanner.next(); entry.row() != null; entry = scanner.next()) {
      Cells row = Objects.requireNonNull(entry.row());
      try {
        if (!entry.layout().equals(layout)) {
          throw new InvalidInputException(
              "it is under another heading. Give each table of a mixture a file of its own");
        }
        reader.checkWidth(row);
        compositions.stranger(row).ifPresentOrElse(strangers::add, () -> points.add(point(row)));
      } catch (InvalidInputException e) {
        throw Messages.at(layout.place(), row.line(), e);
      }
    }
    String withOthers =
        strangers.isEmpty() ? "" : "rows that have " + Messages.quotedList(strangers);
    if (points.isEmpty()) {
      throw new InvalidInputException(
          "it has no data on " + mixture + (strangers.isEmpty() ? "" : ", but " + withOthers));
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "Read %s from %s%s; %s."
            .formatted(
                Messages.count(points.size(), "point"),
                table.origin().get(),
                mark.clause(),
                layout.note()));
    notes.addAll(columns.notes());
    notes.addAll(compositions.notes(compositions.groups().values()));
    if (!strangers.isEmpty()) {
      notes.add("Left out the " + withOthers + ".");
    }
    notes.addAll(table.notes().get());
    return new DataSet(name, points, notes);
  }

  private DataPoint point(Cells row) {
    double[] values = reader.read(row).values();
    int temperature = reader.roles().indexOf(Role.of(Kind.TEMPERATURE));
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw new InvalidInputException("it lacks T or p");
    }
    DataPoint.Builder point =
        DataPoint.at(values[temperature])
            .value(Quantity.PRESSURE, values[1 - temperature])
            .line(row.line());
    compositions
        .groups()
        .forEach(
            (of, amounts) -> {
              if (!amounts.isBlank(row)) {
                point.composition(of, amounts.read(row));
              }
            });
    return point.build();
  }
}
