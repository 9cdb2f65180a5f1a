package org.isochor.engine.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;

/** The columns of a file of states that fix no state, and are passed on as text. */
final class OtherColumns {
  private static final int MOST_FLUIDS_REMEMBERED = 1000;

  private final Fluid fluid;
  private final List<String> headings = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();
  private final int fluidIndex;
  private final Map<String, Boolean> namesAnother = new HashMap<>();

  OtherColumns(Layout layout, Columns read, Fluid fluid) {
    this.fluid = fluid;
    int count = layout.headings().size();
    for (int i = 0; i < count; i++) {
      int index = i;
      String heading = heading(layout, i);
      boolean empty =
          heading.isEmpty() && layout.data().stream().allMatch(row -> row.get(index).isEmpty());
      if (!empty && read.all().stream().noneMatch(column -> column.index() == index)) {
        headings.add(distinct(heading.isEmpty() ? "column " + (i + 1) : heading));
        indices.add(i);
      }
    }
    fluidIndex =
        IntStream.range(0, count)
            .filter(i -> namesFluids(layout.headings().get(i)))
            .findFirst()
            .orElse(-1);
  }

  List<String> headings() {
    return List.copyOf(headings);
  }

  List<String> cells(Cells row) {
    return indices.isEmpty() ? List.of() : indices.stream().map(row::get).toList();
  }

  /** Refuses a row that names another bundled fluid. Any other name may be a sample's. */
  void checkFluid(Cells row) {
    String name = fluidIndex < 0 ? "" : row.get(fluidIndex);
    if (name.isEmpty() || fluid.cas().isEmpty()) {
      return;
    }
    if (namesAnother.size() == MOST_FLUIDS_REMEMBERED) {
      namesAnother.clear();
    }
    if (namesAnother.computeIfAbsent(name, this::isAnother)) {
      throw new InvalidInputException(
          "the row is of " + Wording.quoted(name) + ", not of " + fluid.name());
    }
  }

  private boolean isAnother(String name) {
    return Fluids.named(name).filter(named -> !named.cas().equals(fluid.cas())).isPresent();
  }

  /** A column that the user skipped keeps the file's own heading. */
  private static String heading(Layout layout, int index) {
    boolean written = layout.written().size() == layout.headings().size();
    String heading = written ? layout.written().get(index) : "";
    String unit = layout.unit(index);
    if (unit.isEmpty() || unit.equals("-")) {
      return heading;
    }
    return heading + " " + (Character.isLetter(unit.charAt(0)) ? "(" + unit + ")" : unit);
  }

  private String distinct(String heading) {
    String name = heading;
    for (int copy = 2; headings.contains(name); copy++) {
      name = heading + " " + copy;
    }
    return name;
  }

  private static boolean namesFluids(String text) {
    Heading heading = Heading.parse(text);
    return heading != null && heading.term() != null && heading.term().kind() == Kind.FLUID;
  }
}
