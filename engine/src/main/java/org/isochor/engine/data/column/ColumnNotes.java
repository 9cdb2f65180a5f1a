package org.isochor.engine.data.column;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.table.Layout;

/** Tells the user how the columns of a table were read. */
final class ColumnNotes {
  private static final Pattern COMPOSITION =
      Pattern.compile("(?i)[xyw]_?\\(?[12]\\)?|[xy]_\\p{L}.*|(mole?|mass)[ _]fraction.*");

  private ColumnNotes() {}

  /** Says what each column was taken for, and which were left out. */
  static List<String> of(
      Columns columns,
      Layout layout,
      Fluid fluid,
      Columns.Purpose purpose,
      List<String> remarks,
      List<String> arbitraryZero) {
    List<String> read = new ArrayList<>();
    List<String> left = new ArrayList<>(layout.headings());
    Set<Role> seen = new HashSet<>();
    for (Column column : columns.all()) {
      left.set(column.index(), "");
      UncertaintyColumn uncertainty = columns.uncertaintyOf(column);
      if (uncertainty != null) {
        left.set(uncertainty.index(), "");
      }
      boolean second =
          column.isVolume() && columns.hasDuplicate(column, other -> !other.isVolume());
      if (!second
          && seen.add(column.role())
          && !(purpose != Columns.Purpose.INPUT && column.kind().hasArbitraryZero())) {
        boolean assumed =
            column.heading().unit() == null && column.needsUnit() && !fluid.isReduced();
        read.add(
            column.role().key()
                + " from "
                + column.name()
                + (column.heading().isNegated() ? " with the sign reversed" : "")
                + (assumed ? " in " + column.term().siUnit() : "")
                + (uncertainty == null
                    ? ""
                    : " +/- " + Messages.quoted(uncertainty.heading().text())));
      }
    }
    left.removeIf(heading -> Columns.SKIP.contains(heading) || arbitraryZero.contains(heading));
    List<String> notes = new ArrayList<>();
    if (!read.isEmpty()) {
      notes.add("Took " + String.join(", ", read) + ".");
    }
    notes.addAll(remarks);
    if (!arbitraryZero.isEmpty()) {
      notes.add(
          "Not scored, as their zero is arbitrary: " + Messages.quotedList(arbitraryZero) + ".");
    }
    if (purpose != Columns.Purpose.INPUT && !left.isEmpty()) {
      notes.add("Left out " + Messages.quotedList(left) + ".");
      left.stream()
          .filter(
              heading -> purpose == Columns.Purpose.DATA && COMPOSITION.matcher(heading).matches())
          .limit(1)
          .map(Messages::quoted)
          .forEach(
              heading ->
                  notes.add(heading + " may be a mixture's, but every row is taken as pure."));
    }
    return notes;
  }
}
