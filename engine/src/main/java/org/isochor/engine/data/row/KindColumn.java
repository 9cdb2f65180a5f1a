package org.isochor.engine.data.row;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.PhaseLabel;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** A column that says what each row of a mixture is: "bubble", "DP", "liquid". */
record KindColumn(int index, String heading) {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(?:.*[ _])?(?:phases?|type|kind|transition|point|state|boundary|equilibrium)");

  /** A longer cell is a remark. */
  private static final int MAX_LENGTH = 20;

  /** Under any heading a cell may say "dew"; a letter counts only under one such as "type". */
  static Optional<KindColumn> find(Layout layout) {
    for (int i = 0; i < layout.headings().size(); i++) {
      KindColumn column = new KindColumn(i, layout.headings().get(i));
      boolean headed = HEADING.matcher(column.heading).matches();
      List<String> cells =
          layout.data().stream()
              .map(row -> row.get(column.index))
              .filter(cell -> !Numerals.isNoValue(cell) && !Numerals.isNumber(cell))
              .distinct()
              .toList();
      if (!column.heading.equals("-")
          && cells.stream()
              .anyMatch(
                  cell ->
                      column.heading.equalsIgnoreCase("phase")
                          || spelt(cell).isPresent()
                          || (headed
                              && (Boundary.ofCode(cell).isPresent()
                                  || PhaseLabel.of(cell) != null)))) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  @Nullable PhaseLabel phase(Cells row) {
    return PhaseLabel.of(row.get(index));
  }

  /**
   * Returns the boundary that a row is on; null if its cell does not say.
   *
   * @param onePhase whether a property was measured, so that "liquid" is no more than its phase
   * @param decides whether the row could be misread without its cell
   */
  @Nullable Boundary boundary(Cells row, boolean onePhase, boolean decides) {
    String cell = row.get(index);
    boolean headed = HEADING.matcher(heading).matches();
    Optional<Boundary> named = spelt(cell).or(() -> Boundary.ofCode(cell).filter(code -> headed));
    PhaseLabel label = phase(row);
    if (named.isEmpty() && label == null && headed && decides) {
      throw new InvalidInputException(
          "column %s: %s is no kind of point. Write bubble, dew, critical, LLE, liquid or vapour; or skip the column with --columns"
              .formatted(Messages.quoted(heading), Messages.quoted(cell)));
    }
    if (named.isEmpty()
        && label != null
        && label.isLiquidOrVapour()
        && (label.isSaturated() || !onePhase)) {
      return label.phase() == Phase.LIQUID ? Boundary.BUBBLE : Boundary.DEW;
    }
    return named.orElse(null);
  }

  private static Optional<Boundary> spelt(String cell) {
    Set<Boundary> named = cell.length() > MAX_LENGTH ? Set.of() : Boundary.in(cell);
    return named.size() == 1 ? named.stream().findAny() : Optional.empty();
  }
}
