package org.isochor.engine.fluids;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.MeltingLine;
import org.isochor.api.model.PowerTerm;
import org.isochor.api.model.SurfaceTension;

/** The published melting lines and surface tensions of the bundled fluids. */
final class Correlations {
  /** Both tables have a name and a paper before their figures. */
  private static final int FIRST_FIGURE = 2;

  private final Map<String, String[]> melting = Catalogue.table("melting.tsv");
  private final Map<String, String[]> tension = Catalogue.table("surface-tension.tsv");

  void addTo(Fluid.Builder fluid, String name) {
    String[] row = melting.get(name);
    if (row != null) {
      List<MeltingLine.Segment> segments = new ArrayList<>();
      for (int i = FIRST_FIGURE; i < row.length; i++) {
        segments.add(segment(row[i].split(" ", -1)));
      }
      fluid.meltingLine(new MeltingLine(segments));
    }
    row = tension.get(name);
    if (row != null) {
      String[] words = row[FIRST_FIGURE].split(" ", -1);
      fluid.surfaceTension(new SurfaceTension(Double.parseDouble(words[0]), terms(words, 1)));
    }
  }

  private static MeltingLine.Segment segment(String[] words) {
    return new MeltingLine.Segment(
        Double.parseDouble(words[1]),
        Double.parseDouble(words[2]),
        MeltingLine.Form.valueOf(words[0].toUpperCase(Locale.ROOT)),
        Double.parseDouble(words[3]),
        Double.parseDouble(words[4]),
        terms(words, 5));
  }

  private static List<PowerTerm> terms(String[] words, int first) {
    List<PowerTerm> terms = new ArrayList<>();
    for (int i = first; i < words.length; i += 2) {
      terms.add(new PowerTerm(Double.parseDouble(words[i]), Double.parseDouble(words[i + 1])));
    }
    return terms;
  }
}
