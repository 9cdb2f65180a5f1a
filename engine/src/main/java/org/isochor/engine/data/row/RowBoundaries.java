package org.isochor.engine.data.row;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isochor.api.data.Composition;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.table.LaterHeaders;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Tells on which phase boundary each row of a block lies, and fails where that is in doubt. */
final class RowBoundaries {
  /** Two liquids of a binary may boil at one T and p, either side of an azeotrope, but no third. */
  private static final int MAX_BOILING_TOGETHER = 2;

  private static final Pattern NO_PROPERTY =
      Pattern.compile("(?i)^(?:u[(_]|[Δδ∆]|d?[tp](?!\\p{L})|time|dev|err|unc)");

  private static final Pattern PROPERTY = Pattern.compile("[VHG]_?m?[_^]?E|n_?D|(?i:excess.*)");

  private final SampledPhases phases;
  private final @Nullable KindColumn kinds;
  private final MixtureRemarks remarks;
  private final @Nullable String whyNotBoundary;

  /** Takes the layout without its amounts and names, and the columns of it that are read. */
  RowBoundaries(
      Layout rest,
      Columns columns,
      SampledPhases phases,
      @Nullable KindColumn kinds,
      MixtureRemarks remarks) {
    this.phases = phases;
    this.kinds = kinds;
    this.remarks = remarks;
    whyNotBoundary = whyNotBoundary(rest, columns);
  }

  /**
   * A table of T, p and x may be of a property that is not read, and then holds no bubble points.
   */
  private @Nullable String whyNotBoundary(Layout rest, Columns columns) {
    if (columns.find(Kind.PRESSURE).isEmpty()) {
      return null;
    }
    Set<Integer> read = columns.all().stream().map(Column::index).collect(Collectors.toSet());
    for (int i = 0; i < rest.headings().size(); i++) {
      String text = rest.headings().get(i);
      Heading heading = rest.meaning(i);
      boolean property =
          heading == null
              ? LaterHeaders.hasUnit(text)
                  || (!text.equals("-") && HeadingParser.isUnit(rest.unit(i)))
              : !heading.isUncertainty();
      if ((property || PROPERTY.matcher(text).matches())
          && !read.contains(i)
          && !NO_PROPERTY.matcher(text).find()) {
        return "states at which " + Messages.quoted(text) + " was measured";
      }
    }
    Map<List<String>, Long> together =
        rest.data().stream()
            .collect(
                Collectors.groupingBy(
                    row -> read.stream().map(row::get).toList(), Collectors.counting()));
    long crowded =
        together.values().stream().filter(n -> n > MAX_BOILING_TOGETHER).mapToLong(n -> n).sum();
    return phases.mixture().components().size() == 2 && 2 * crowded > rest.data().size()
        ? "other states, as many share one T and p"
        : null;
  }

  /** A heading decides before a cell of the row, and that before a caption. */
  @Nullable Boundary of(Cells row, BoundaryColumns set) {
    Boundary headed = set.boundary();
    Boundary own = kinds == null ? null : kinds.boundary(row, set.hasProperty(), phases.isSingle());
    if (headed != null && headed != Boundary.VAPOUR_LIQUID) {
      return headed;
    }
    if (own != null || headed != null) {
      return own != null ? own : headed;
    }
    Set<Boundary> captioned = remarks.boundaries(set.hasProperty());
    Boundary only = captioned.size() == 1 ? captioned.iterator().next() : null;
    if (!phases.isSingle()) {
      return only == Boundary.CRITICAL ? null : only;
    }
    boolean ofPhase = phases.single() != Composition.OVERALL && !set.hasProperty();
    if (ofPhase && only == null) {
      String doubt =
          captioned.size() > 1
              ? "of several kinds, as the text above them says"
              : remarks
                  .otherKind()
                  .map(line -> "of another kind, by " + Messages.quoted(line))
                  .orElse(whyNotBoundary);
      if (doubt != null) {
        throw new InvalidInputException(
            "the rows may be bubble or dew points, or "
                + doubt
                + ". If they are bubble points, head the pressure p_bubble, in the file or with"
                + " --columns, or put a line 'Bubble points' above them; likewise for dew points");
      }
    }
    // An earlier block's caption does not make a liquid of y.
    return only == Boundary.BUBBLE && phases.single() == Composition.VAPOUR ? null : only;
  }
}
