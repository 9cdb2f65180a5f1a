package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Range;

/** Reads the tables whose rows are parameter sets, for one fluid or for a pair. */
final class SetTables {
  private static final String DEFAULT_NAME = "published";

  final List<ParameterSet> sets = new ArrayList<>();
  final List<BinarySet> binarySets = new ArrayList<>();

  private final Source source;
  private final Statements statements;
  private final Expander expander;
  private final Function<Token, Fluid> bundled;
  private final Model model;
  private final Set<Object> seen = new HashSet<>();

  SetTables(
      Source source,
      Statements statements,
      Expander expander,
      Function<Token, Fluid> bundled,
      Model model) {
    this.bundled = bundled;
    this.source = source;
    this.statements = statements;
    this.expander = expander;
    this.model = model;
    statements.tables.stream().filter(Table::holdsSets).forEach(this::read);
  }

  private void read(Table table) {
    int fluids = table.columns().get(1).name().isWord("fluid") ? 2 : 1;
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    (fluids == 1 ? model.parameters() : ModelChoice.of(model).binaryParameters())
        .forEach(each -> parameters.put(each.name(), each));
    Set<String> allowed = new TreeSet<>(parameters.keySet());
    allowed.add("source");
    if (fluids == 1) {
      allowed.add("set");
      allowed.addAll(Vocabulary.RANGE.keySet());
      allowed.add("rho_max");
    }
    Set<String> headings = new HashSet<>();
    for (Table.Column column : table.columns().subList(fluids, table.columns().size())) {
      String name = column.name().text();
      if (!allowed.contains(name)) {
        throw source.error(
            column.name(), new UnknownNameException("column", name, allowed).getMessage());
      }
      if (!headings.add(name)) {
        throw source.error(column.name(), "this column is listed twice");
      }
    }
    for (List<Token> cells : table.rows()) {
      Row row = new Row();
      for (int i = fluids; i < cells.size(); i++) {
        if (!cells.get(i).text().isEmpty()) {
          row.read(table.columns().get(i), cells.get(i), parameters);
        }
      }
      if (fluids == 1) {
        addSet(cells.get(0), row);
      } else {
        addPair(cells.get(0), cells.get(1), row);
      }
    }
  }

  private void addSet(Token cell, Row row) {
    Fluid fluid = bundled.apply(cell);
    if (model.fluid().filter(own -> !own.equals(fluid)).isPresent()) {
      throw source.error(cell, "the model is for " + model.fluid().get() + " alone");
    }
    if (!seen.add(List.of(fluid.name(), row.name))) {
      throw source.error(
          cell,
          "%s already has a set named '%s': tell them apart in a column headed 'set'"
              .formatted(fluid, row.name));
    }
    ParameterSet.Origin origin =
        row.name.equals("refitted") ? ParameterSet.Origin.REFITTED : ParameterSet.Origin.PUBLISHED;
    ParameterSet.Builder set = ParameterSet.builder(row.name, origin);
    row.values.forEach(set::value);
    sets.add(set.fluid(fluid.name()).source(row.origin).range(row.range).build());
  }

  private void addPair(Token one, Token other, Row row) {
    String first = bundled.apply(one).name();
    String second = bundled.apply(other).name();
    binarySets.add(source.at(other, () -> new BinarySet(first, second, row.values, row.origin)));
    if (!seen.add(Set.of(first, second))) {
      throw source.error(one, "this pair already has a row");
    }
  }

  private final class Row {
    private String name = DEFAULT_NAME;
    private String origin =
        statements.settings.stream()
            .filter(setting -> setting.name().isWord("source"))
            .map(setting -> setting.text().text())
            .findFirst()
            .orElse("");
    private Range range = Range.UNBOUNDED;
    private final Map<String, Double> values = new LinkedHashMap<>();

    void read(Table.Column column, Token cell, Map<String, Parameter> parameters) {
      String heading = column.name().text();
      Parameter parameter = parameters.get(heading);
      if (parameter != null) {
        double value = number(column, cell, parameter.unit());
        Parameters.requireWithinBounds(source, parameter, value, cell);
        values.put(heading, value);
      } else if (heading.equals("set")) {
        name = cell.text();
      } else if (heading.equals("source")) {
        origin = cell.text();
      } else {
        double side = number(column, cell, Objects.requireNonNull(Vocabulary.RESULTS.get(heading)));
        range = range.with(Vocabulary.RANGE.getOrDefault(heading, Bound.MAX_DENSITY), side);
        if (range.get(Bound.MIN_TEMPERATURE) > range.get(Bound.MAX_TEMPERATURE)
            || range.get(Bound.MIN_DENSITY) > range.get(Bound.MAX_DENSITY)) {
          throw source.error(cell, "a minimum lies above its maximum");
        }
      }
    }

    private double number(Table.Column column, Token cell, String unit) {
      Node formula = statements.cell(cell, "", Optional.empty()).formula();
      return Units.number(source, expander, formula, column.unit(), unit);
    }
  }
}
