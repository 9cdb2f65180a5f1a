package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.BoundaryHeading;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.heading.Term;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.mixture.CompositionColumns;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a mixture that make one point of a row. A row with a bubble and a dew pressure has
 * two such sets.
 *
 * @param boundary what their headings say that the point is; null if they do not
 * @param isobaric whether the headings say that the temperature is what was measured
 */
record BoundaryColumns(
    @Nullable Boundary boundary, boolean isobaric, Columns columns, RowReader reader) {

  /**
   * Sorts the columns that hold neither amounts nor names.
   *
   * @param whole the layout with all its columns
   * @param notes takes a note on the properties that cannot be used
   */
  static List<BoundaryColumns> of(
      Layout whole, Layout rest, SampledPhases phases, ReadingContext context, List<String> notes) {
    Map<Integer, Heading> plain = new TreeMap<>();
    Map<Integer, BoundaryHeading> marked = new TreeMap<>();
    for (int i = 0; i < rest.headings().size(); i++) {
      Optional<BoundaryHeading> own = BoundaryHeading.parse(rest.headings().get(i), rest.unit(i));
      Heading heading = rest.meaning(i);
      if (own.isPresent()) {
        marked.put(i, own.get());
      } else if (heading != null && heading.term() != null) {
        plain.put(i, heading);
      }
    }
    Set<Integer> unusable = new TreeSet<>();
    plain.forEach(
        (i, heading) -> {
          if (!isUsable(heading, plain.values(), phases.isSingle())) {
            unusable.add(i);
          }
        });
    // Beside the T of the row itself, a Tc is only a remark.
    marked.forEach(
        (i, own) -> {
          if (plain.values().stream().anyMatch(other -> other.holds(term(own.heading()).kind()))) {
            unusable.add(i);
          }
        });
    if (!unusable.isEmpty()) {
      notes.add(
          "Not read for these points of a mixture: "
              + Messages.quotedList(unusable.stream().map(rest.headings()::get).toList())
              + ".");
    }
    plain.keySet().removeAll(unusable);
    marked.keySet().removeAll(unusable);
    boolean saturated = plain.values().stream().anyMatch(BoundaryColumns::saysSaturated);
    plain.replaceAll(
        (i, h) -> term(h).kind() == Kind.VAPOUR_PRESSURE ? h.as(term(h).as(Kind.PRESSURE)) : h);
    List<@Nullable Boundary> boundaries =
        new ArrayList<>(
            marked.values().stream().map(BoundaryHeading::boundary).distinct().toList());
    if (boundaries.isEmpty()) {
      boundaries.add(saturated ? Boundary.VAPOUR_LIQUID : null);
    }
    List<BoundaryColumns> sets = new ArrayList<>();
    for (Boundary boundary : boundaries) {
      Map<Integer, Heading> meanings = new HashMap<>(plain);
      Set<Integer> others = new HashSet<>(unusable);
      marked.forEach(
          (i, own) -> {
            if (own.boundary() == boundary) {
              meanings.put(i, own.heading());
            } else {
              others.add(i);
            }
          });
      Columns columns =
          new Columns(
              rest.without(others).withMeanings(meanings),
              CompositionColumns.standIn(phases.mixture()),
              Columns.Purpose.MIXTURE_DATA,
              context.wanted());
      Predicate<Kind> isMarked =
          kind -> columns.find(kind).filter(c -> marked.containsKey(c.index())).isPresent();
      boolean isobaric =
          boundary != Boundary.CRITICAL
              && isMarked.test(Kind.TEMPERATURE)
              && !isMarked.test(Kind.PRESSURE);
      sets.add(
          new BoundaryColumns(
              boundary, isobaric, columns, new RowReader(whole, columns, context.mark())));
    }
    return sets;
  }

  /** Returns whether there is a property of the sample itself, such as its density. */
  boolean hasProperty() {
    return reader.roles().stream().anyMatch(BoundaryColumns::isProperty);
  }

  static boolean isProperty(Role role) {
    return role.side() == null && role.kind() != Kind.TEMPERATURE && role.kind() != Kind.PRESSURE;
  }

  /** Of a tie line, the densities of its phases are read, and no other property. */
  private static boolean isUsable(Heading heading, Collection<Heading> all, boolean single) {
    Role role = term(heading).role();
    return switch (role.kind()) {
      case TEMPERATURE, PRESSURE -> true;
      case VAPOUR_PRESSURE -> all.stream().noneMatch(other -> other.holds(Kind.PRESSURE));
      case VAPORISATION -> false;
      default ->
          role.kind().quantity() != null
              && (role.side() == null ? single : role.kind() == Kind.DENSITY);
    };
  }

  private static boolean saysSaturated(Heading heading) {
    return heading.holds(Kind.VAPOUR_PRESSURE) || term(heading).is(Qualifier.SATURATED);
  }

  private static Term term(Heading heading) {
    return Objects.requireNonNull(heading.term());
  }
}
