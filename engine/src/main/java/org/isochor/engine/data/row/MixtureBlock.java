package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.PhaseLabel;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.Memo;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.mixture.CompositionColumns;
import org.isochor.engine.data.mixture.MixtureValues;
import org.isochor.engine.data.mixture.Sample;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a mixture that stand under one header. */
final class MixtureBlock implements MeasurementBlock {
  private static final Pattern OF_UNITS =
      Pattern.compile("(?i)(?:.*[ _])?(?:units?|basis)(?:[ _].*)?");

  private final Layout layout;
  private final CompositionColumns compositions;
  private final SampledPhases phases;
  private final ReadingContext context;
  private final MixtureRemarks remarks;
  private final Consumer<List<DataPoint>> collector;
  private final @Nullable KindColumn kinds;
  private final List<BoundaryColumns> sets;
  private final SubstanceColumns substances;
  private final Memo<Substance> systems = new Memo<>(names -> Substance.ofSystem(List.of(names)));
  private final List<String> notes = new ArrayList<>();
  private final RowBoundaries boundaries;
  private final int[] unitColumns;

  MixtureBlock(
      Layout layout,
      CompositionColumns compositions,
      SampledPhases phases,
      ReadingContext context,
      MixtureRemarks remarks,
      Consumer<List<DataPoint>> collector) {
    this.layout = layout;
    this.compositions = compositions;
    this.phases = phases;
    this.context = context;
    this.remarks = remarks;
    this.collector = collector;
    Set<Integer> taken = compositions.indices();
    kinds = KindColumn.find(layout.without(taken)).orElse(null);
    if (kinds != null) {
      taken.add(kinds.index());
    }
    Layout named = layout.without(taken);
    IntStream.range(0, layout.headings().size())
        .filter(i -> SubstanceColumns.isHeadingOfMixture(layout.headings().get(i)))
        .forEach(taken::add);
    Layout rest = layout.without(taken);
    List<String> unusable = new ArrayList<>();
    sets = BoundaryColumns.of(layout, rest, phases, context, unusable);
    substances = new SubstanceColumns(named, sets.get(0).columns(), context.wanted());
    sets.forEach(this::requireState);
    boundaries = new RowBoundaries(rest, sets.get(0).columns(), phases, kinds, remarks);
    unitColumns =
        IntStream.range(0, layout.headings().size())
            .filter(i -> OF_UNITS.matcher(layout.headings().get(i)).matches())
            .toArray();
    Stream.of(
            sets.stream().flatMap(set -> set.columns().notes().stream()).distinct().toList(),
            phases.notes(),
            unusable)
        .forEach(notes::addAll);
    if (kinds != null) {
      notes.add("Took the kind of each point from " + Messages.quoted(kinds.heading()) + ".");
    }
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Map<Integer, String> meanings() {
    Map<Integer, String> meanings = new HashMap<>(substances.meanings(layout));
    meanings.putAll(compositions.meanings());
    sets.forEach(set -> meanings.putAll(set.columns().meanings()));
    if (kinds != null) {
      meanings.put(kinds.index(), "kind of point");
    }
    return meanings;
  }

  @Override
  public Optional<Substance> substanceOf(Cells row) {
    sets.get(0).reader().checkWidth(row);
    List<String> names = new ArrayList<>(substances.allOf(row));
    if (names.stream().allMatch(name -> accepts(systems.get(name)))) {
      names.addAll(compositions.substances(row));
      substances.inRemarks(row).ifPresent(substance -> names.add(substance.name()));
    }
    return names.isEmpty() ? Optional.empty() : Optional.of(systems.get(String.join(" + ", names)));
  }

  @Override
  public boolean accepts(Substance substance) {
    return context.wanted().accepts(substance);
  }

  @Override
  public void learnDecimalMark(Cells row) {
    sets.forEach(set -> set.reader().learnDecimalMark(row));
    phases.columns().forEach(c -> c.indices().forEach(i -> context.mark().learnFrom(row.get(i))));
  }

  @Override
  public void read(Cells row) {
    sets.get(0).reader().checkWidth(row);
    if (kinds != null && kinds.phase(row) == PhaseLabel.SOLID) {
      context.skipped().add("row", "of a solid", row.line());
      return;
    }
    for (int column : unitColumns) {
      remarks.readUnits(
          "in " + row.get(column).replaceFirst("(?i)^(mass|weight)$", "$1 basis"), row);
    }
    List<DataPoint> points = sets.stream().flatMap(set -> point(row, set).stream()).toList();
    if (!points.isEmpty()) {
      collector.accept(points);
    }
  }

  private void requireState(BoundaryColumns set) {
    if (set.columns().find(Kind.TEMPERATURE).isEmpty()) {
      throw new InvalidInputException(
          "none of its columns ("
              + Messages.quotedList(layout.headings())
              + ") is a temperature, which every point needs. Name it with --columns, put a line"
              + " such as 'T = 300 K' above each isotherm, or give --given T=300K");
    }
    for (Column column : set.columns().all()) {
      if (column.role().side() != null
          && phases.isSingle()
          && set.boundary() == null
          && kinds == null) {
        throw new InvalidInputException(
            "column "
                + column.name()
                + " may be at saturation or at any pressure. For saturation, head the pressure"
                + " p_bubble or p_dew; otherwise head this column rho. Edit the heading, or give --columns");
      }
    }
  }

  private Optional<DataPoint> point(Cells row, BoundaryColumns set) {
    Boundary boundary = boundaries.of(row, set);
    Map<Composition, Sample> samples = new EnumMap<>(Composition.class);
    samples.putAll(phases.read(row, boundary, set.hasProperty()));
    if (sets.size() > 1 && !phases.isSingle()) {
      samples
          .keySet()
          .retainAll(Set.of(boundary == Boundary.DEW ? Composition.VAPOUR : Composition.LIQUID));
    }
    if (samples.isEmpty()) {
      return skip(row, "composition");
    }
    MixtureValues values = new MixtureValues(samples, boundary);
    RowReader.Numbers numbers = set.reader().read(row, role -> values.molarMass(role.side()));
    List<Role> roles = set.reader().roles();
    for (int i = 0; i < roles.size(); i++) {
      double value = numbers.values()[i];
      if (Double.isNaN(value) && roles.get(i).kind() == Kind.TEMPERATURE) {
        if (sets.size() > 1) {
          return skip(row, "temperature");
        }
        throw new InvalidInputException(
            "column "
                + set.columns().find(Kind.TEMPERATURE).orElseThrow().name()
                + " has no value");
      }
      if (Double.isNaN(value) || !values.put(roles.get(i), value, numbers.uncertainty(i))) {
        if (sets.size() == 1) {
          context
              .skipped()
              .add(
                  "cell",
                  Double.isNaN(value) ? "with no value" : "of a phase with no composition",
                  row.line());
        }
      }
    }
    if (values.lacksPressure() && set.columns().find(Kind.PRESSURE).isEmpty()) {
      throw new InvalidInputException(
          "it has no pressure. Name its column with --columns, put a line such as 'p = 101.3 kPa'"
              + " above the rows, or give --given p=101.3kPa");
    }
    if (values.lacksPressure() || (set.hasProperty() && values.isBare())) {
      return skip(row, values.lacksPressure() ? "pressure" : "measured value");
    }
    PhaseLabel label = kinds == null ? null : kinds.phase(row);
    return Optional.of(
        values.point(row.line(), label == null ? null : label.phase(), set.isobaric()));
  }

  private Optional<DataPoint> skip(Cells row, String lacking) {
    context.skipped().add("point", "with no " + lacking, row.line());
    return Optional.empty();
  }
}
