package org.isochor.engine.data.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Separator;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/** Looks for the first header of a table, below any titles and metadata. */
final class HeaderSearch {
  private static final Pattern COMPONENT =
      Pattern.compile("(?i)(component|compound|substance|fluid|species|chemical|name)s?( name)?");
  private static final Pattern CRITICAL_CONSTANT =
      Pattern.compile("(?i)([tp]_?c(rit(ical)?)?|critical \\p{L}+)(\\P{L}.*)?");

  private HeaderSearch() {}

  /**
   * Returns the index of the best-named row above the data; -1 if there is none. Of equals it is
   * the last, as a title may have such words too.
   */
  static int namesRow(List<Cells> sample, @Nullable Separator separator, KnownNames vocabulary) {
    int found = -1;
    int best = 0;
    int known = 0;
    boolean dataSince = false;
    for (int i = 0; i < sample.size(); i++) {
      Cells row = sample.get(i);
      int numbers = row.numbers();
      boolean isNoHeader =
          2 * numbers >= row.filled().size()
              || !Setting.of(row, separator).isEmpty()
              || (vocabulary == KnownNames.OF_A_MIXTURE && headsComponents(sample, i));
      int names = isNoHeader ? 0 : vocabulary.countIn(row.texts());
      boolean doubtful = names == 0 || (numbers > 0 && names < Header.MIN_KNOWN_NAMES);
      int rank = doubtful ? 0 : 2 * names + (row.comment() ? 0 : 1);
      if (rank > 0
          && (dataSince ? names > known : rank >= best)
          && !isProseUnder(row, sample, found)) {
        found = i;
        best = rank;
        known = names;
        dataSince = false;
      } else if (!row.comment() && numbers >= Math.max(1, known)) {
        dataSince = found >= 0;
        if (known == Header.MIN_KNOWN_NAMES) {
          break;
        }
      }
    }
    return found;
  }

  /** A paper lists the critical constants of its components above the measurements. */
  private static boolean headsComponents(List<Cells> sample, int index) {
    List<String> cells = sample.get(index).filled();
    return cells.stream().anyMatch(CRITICAL_CONSTANT.asMatchPredicate())
        && COMPONENT.matcher(cells.get(0)).matches()
        && cells.stream().noneMatch(KnownNames::isAmount)
        && sample.stream()
            .skip(index + 1L)
            .anyMatch(
                later ->
                    later.isText()
                        && KnownNames.OF_A_MIXTURE.countIn(later.texts())
                            == Header.MIN_KNOWN_NAMES);
  }

  /** Returns the likeliest cause that no header was found, with the remedy. */
  static String whyNone(List<Cells> sample, String place) {
    for (Cells row : sample) {
      if (row.fault() != null) {
        return place + " " + row.line() + ": " + row.fault();
      }
    }
    if (sample.isEmpty()) {
      return "it is empty";
    }
    Optional<Cells> data = sample.stream().filter(row -> !row.isText()).findFirst();
    int above = data.map(sample::indexOf).orElse(0) - 1;
    String cause =
        above < 0 || sample.get(above).comment()
            ? "it has no heading"
            : "no column has a known name among " + Messages.quotedList(sample.get(above).filled());
    return cause
        + ". Name "
        + data.map(row -> "its " + Messages.count(row.width(), "column")).orElse("the columns")
        + ", with units, as in --columns 'T (K),p (MPa),rho (kg/m3)'";
  }

  /** A sentence about the density and the pressure does not replace the heading above it. */
  private static boolean isProseUnder(Cells row, List<Cells> sample, int found) {
    return found >= 0
        && LaterHeaders.isProse(row)
        && !LaterHeaders.isProse(sample.get(found))
        && Header.knownNames(sample.get(found)) == Header.MIN_KNOWN_NAMES;
  }
}
