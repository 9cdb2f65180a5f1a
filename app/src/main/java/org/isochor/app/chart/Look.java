package org.isochor.app.chart;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.report.Chart;
import org.isochor.api.report.Series;

/**
 * How the series of one name are drawn. The first four differ in line as well as in colour, for
 * print in grey, and no two of the first 32 share both.
 *
 * @param colour as #rrggbb
 * @param symbol the marker
 * @param dashes the lengths of ink and gap in a line; empty for a solid one
 */
public record Look(String colour, Symbol symbol, List<Integer> dashes) {
  /** The shape of a marker. */
  public enum Symbol {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    RING
  }

  /** The lengths of ink and gap in a series of the dashed style. */
  public static final List<Integer> DASHED = List.of(5, 4);

  /** The name of the curve that frames the others, and is drawn in black. */
  public static final String SATURATION = "saturation";

  // The names of what a phase diagram marks in black, whichever model's curve it lies on.
  public static final String CRITICAL_POINT = "critical point";
  public static final String PEAKS = "cricondentherm, cricondenbar";
  public static final String AZEOTROPE = "azeotrope";
  public static final String THREE_PHASES = "three phases";

  /** The name of the states that a user asked for. */
  public static final String STATE = "state";

  /** Six of Okabe and Ito's colours and two of Paul Tol's, both made for colour-blind readers. */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#332288", "#882255");

  private static final List<Symbol> SYMBOLS =
      List.of(Symbol.CIRCLE, Symbol.SQUARE, Symbol.TRIANGLE, Symbol.DIAMOND);
  private static final List<List<Integer>> LINES =
      List.of(List.of(), List.of(10, 2, 2, 2), List.of(1, 2), List.of(10, 2, 1, 2, 1, 2));
  private static final Look DATA = new Look("#1b1f24", Symbol.RING, List.of());
  private static final Look ASKED = new Look("#d55e00", Symbol.DIAMOND, List.of());
  private static final Look KEY = new Look("#6b7280", Symbol.CIRCLE, List.of());

  private static final Map<String, Symbol> LANDMARKS =
      Map.of(
          CRITICAL_POINT,
          Symbol.CIRCLE,
          PEAKS,
          Symbol.TRIANGLE,
          AZEOTROPE,
          Symbol.DIAMOND,
          THREE_PHASES,
          Symbol.SQUARE);

  /** Returns the look at a place in the cycle. */
  public static Look at(int index) {
    int round = index / COLOURS.size();
    return new Look(
        COLOURS.get(index % COLOURS.size()),
        SYMBOLS.get((index + round) % SYMBOLS.size()),
        LINES.get((index + round) % LINES.size()));
  }

  /**
   * Returns the look of each name, in the legend's order. The only markers without a line, among
   * lines, are the data: black rings. A name with no points only explains a style, in grey. The
   * levels of one model, which its saturation curve frames, are told apart by their order: they
   * stay solid.
   */
  public static Map<String, Look> of(Chart chart) {
    List<String> names = chart.series().stream().map(Series::name).distinct().toList();
    List<String> markersOnly =
        names.stream()
            .filter(name -> !LANDMARKS.containsKey(name) && !name.equals(STATE))
            .filter(
                name ->
                    named(chart, name).stream()
                        .allMatch(s -> s.style() == Series.Style.MARKERS && !s.points().isEmpty()))
            .toList();
    boolean oneDataSet = markersOnly.size() == 1 && names.size() > 1;
    Map<String, Look> looks = new LinkedHashMap<>();
    int next = 0;
    for (String name : names) {
      if (named(chart, name).stream().allMatch(s -> s.points().isEmpty())) {
        looks.put(name, KEY);
      } else if (name.equals(STATE)) {
        looks.put(name, ASKED);
      } else if (LANDMARKS.containsKey(name)) {
        looks.put(name, new Look(DATA.colour(), LANDMARKS.get(name), List.of()));
      } else if (name.equals(SATURATION) || (oneDataSet && markersOnly.contains(name))) {
        looks.put(name, DATA);
      } else {
        Look look = at(next++);
        boolean level = names.contains(SATURATION);
        looks.put(name, level ? new Look(look.colour(), look.symbol(), List.of()) : look);
      }
    }
    return looks;
  }

  /** Returns the lengths of ink and gap for a line of a style. */
  public List<Integer> dashes(Series.Style style) {
    return style == Series.Style.DASHED ? DASHED : dashes;
  }

  static List<Series> named(Chart chart, String name) {
    return chart.series().stream().filter(series -> series.name().equals(name)).toList();
  }
}
