package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.PhaseLabel;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a pure fluid that stand under one header. */
final class FluidBlock implements MeasurementBlock {
  private final Layout layout;
  private final Columns columns;
  private final RowReader reader;
  private final SubstanceColumns substances;
  private final SkipLog skipped;
  private final Consumer<PointAssembler.Row> rows;
  private final @Nullable Column phaseColumn;
  private final int slipColumn;

  FluidBlock(
      Layout layout, Fluid fluid, ReadingContext context, Consumer<PointAssembler.Row> rows) {
    WantedSubstance wanted = context.wanted();
    this.rows = rows;
    this.layout = layout;
    skipped = context.skipped();
    columns = new Columns(layout, fluid, Columns.Purpose.DATA, wanted);
    reader = new RowReader(layout, columns, context.mark());
    substances = new SubstanceColumns(layout, columns, wanted);
    phaseColumn = columns.find(Kind.PHASE).orElse(null);
    slipColumn = columns.isWebBookSaturation() ? columns.indexOf(Columns.SURFACE_TENSION) : -1;
    boolean hasTemperature = columns.find(Kind.TEMPERATURE).isPresent();
    if (!hasTemperature
        || reader.roles().stream().filter(role -> role.kind().quantity() != null).count() < 2) {
      throw new InvalidInputException(whyUnusable(hasTemperature, wanted));
    }
  }

  @Override
  public Layout layout() {
    return layout;
  }

  @Override
  public List<String> notes() {
    return columns.notes();
  }

  @Override
  public Map<Integer, String> meanings() {
    Map<Integer, String> meanings = new HashMap<>(substances.meanings(layout));
    meanings.putAll(columns.meanings());
    return meanings;
  }

  @Override
  public Optional<Substance> substanceOf(Cells row) {
    return substances.of(row).or(() -> substances.inRemarks(row));
  }

  @Override
  public boolean accepts(Substance substance) {
    return substances.accepts(substance);
  }

  @Override
  public void learnDecimalMark(Cells row) {
    reader.learnDecimalMark(row);
  }

  @Override
  public void read(Cells written) {
    Cells row = withPhaseInPlace(written);
    RowReader.Numbers numbers = reader.read(row);
    PhaseLabel label = label(row);
    if (label == PhaseLabel.SOLID) {
      skipped.add("row", "of a solid", row.line());
    } else if (isUsable(numbers.values(), row.line())) {
      rows.accept(
          new PointAssembler.Row(
              row.line(), reader.roles(), numbers, label, columns.isWebBookSaturation()));
    }
  }

  private String whyUnusable(boolean hasTemperature, WantedSubstance wanted) {
    Set<String> others = columns.otherSubstances();
    if (!others.isEmpty()) {
      return "it has no columns of "
          + wanted.name()
          + ", only of "
          + Messages.quotedList(others)
          + ". "
          + wanted.remedy(others.iterator().next());
    }
    return "none of its columns ("
        + Messages.quotedList(layout.headings())
        + (hasTemperature
            ? ") is a known property beside the temperature. Name them with --columns, as in"
                + " 'T (K),p (MPa),rho (kg/m3)'"
            : ") is a temperature, which every point needs. Add one, such as 'T (K)', name it"
                + " with --columns, put a line such as 'T = 300 K' above each isotherm, or give --given T=300K");
  }

  /** The WebBook's vapour rows have no surface tension, so their phase slips into its column. */
  private Cells withPhaseInPlace(Cells row) {
    if (phaseColumn == null
        || slipColumn < 0
        || PhaseLabel.of(row.get(slipColumn)) != PhaseLabel.VAPOUR) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.texts());
    cells.addAll(Collections.nCopies(Math.max(0, phaseColumn.index() + 1 - cells.size()), ""));
    cells.set(phaseColumn.index(), row.get(slipColumn));
    return row.with(cells);
  }

  private PhaseLabel label(Cells row) {
    if (phaseColumn == null) {
      return columns.phaseOfAll();
    }
    String cell = row.get(phaseColumn.index());
    PhaseLabel label = PhaseLabel.of(cell);
    if (label == null && Numerals.isNumber(cell)) {
      skipped.add("cell", "with a number for a phase", row.line());
      return PhaseLabel.UNSTATED;
    }
    if (label == null) {
      throw new InvalidInputException(
          Messages.quoted(cell)
              + " is not a phase. Write liquid, vapour, supercritical, two-phase, saturated liquid,"
              + " saturated vapour, solid or nothing; or skip the column with --columns");
    }
    return label;
  }

  private boolean isUsable(double[] values, int line) {
    List<Role> roles = reader.roles();
    int density = roles.indexOf(Role.of(Kind.DENSITY));
    if (Arrays.stream(values).allMatch(Double::isNaN)) {
      skipped.add("row", "with no values", line);
      return false;
    }
    if (Double.isNaN(values[roles.indexOf(Role.of(Kind.TEMPERATURE))])) {
      throw new InvalidInputException(
          "column " + columns.find(Kind.TEMPERATURE).orElseThrow().name() + " has no value");
    }
    if (density >= 0 && values[density] == 0) {
      skipped.add("row", "at zero density", line);
      return false;
    }
    int present = 0;
    for (int i = 0; i < values.length; i++) {
      Kind kind = roles.get(i).kind();
      if (!Double.isNaN(values[i])) {
        kind.check(values[i]);
        present += kind.quantity() == null ? 0 : 1;
      } else if (kind.quantity() != null) {
        skipped.add("cell", "with no value", line);
      }
    }
    return present > 1;
  }
}
