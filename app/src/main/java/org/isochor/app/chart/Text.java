package org.isochor.app.chart;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line of lettering, of a size in the figure's units. */
record Text(List<Run> runs, double size) {
  /** Three faces of the same widths, so that an SVG keeps its layout on another machine. */
  static final List<String> FAMILIES = List.of("Arial", "Helvetica", "Liberation Sans");

  private static final Font FACE =
      FAMILIES.stream()
          .map(family -> new Font(family, Font.PLAIN, 1))
          .filter(font -> font.getFamily(Locale.ROOT).equals(font.getName()))
          .findFirst()
          .orElseGet(Text::anyFace);

  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);
  private static final Pattern UNIT = Pattern.compile(" \\((?:[^()]|\\([^()]*\\))*+\\)$");
  private static final Pattern LEADING_SYMBOL = Pattern.compile("\\p{L}\\*?(?= = |$)");
  private static final int MAX_LINES = 3;
  private static final int MAX_CHARACTERS = 300;

  static Text plain(String text, double size) {
    return new Text(Run.upright(text), size);
  }

  /** Sets the label of an axis, such as "rho (mol/m3)", smaller if it would not fit. */
  static Text label(String label, double size, double room) {
    String text = Lettering.label(shortened(label));
    Matcher unit = UNIT.matcher(text);
    int split = unit.find() ? unit.start() : text.length();
    Text full = new Text(Run.formula(text.substring(0, split), text.substring(split)), size);
    return new Text(full.runs(), size * Math.min(1, room / full.width()));
  }

  /** Sets the name of a curve, which may start with a symbol, as in "T* = 2". */
  static Text name(String name, double size) {
    Matcher symbol = LEADING_SYMBOL.matcher(name);
    int split = symbol.lookingAt() ? symbol.end() : 0;
    return new Text(Run.formula(name.substring(0, split), shortened(name.substring(split))), size);
  }

  /** Breaks a name into a few lines, at spaces where it can, and cuts off the rest. */
  static List<Text> wrapped(String name, double size, double room) {
    List<Text> lines = new ArrayList<>();
    String rest = shortened(name).strip();
    while (!rest.isEmpty()) {
      int end = rest.length();
      while (end > 1 && plain(rest.substring(0, end), size).width() > room) {
        end--;
      }
      int space = rest.lastIndexOf(' ', end);
      if (end < rest.length() && space > end / 3) {
        end = space;
      }
      String line = rest.substring(0, end);
      rest = rest.substring(end).strip();
      if (lines.size() == MAX_LINES - 1 && !rest.isEmpty()) {
        line += "…";
        rest = "";
      }
      lines.add(name(line, size));
    }
    return lines;
  }

  double width() {
    return runs.stream().mapToDouble(this::width).sum();
  }

  double width(Run run) {
    return font(run).getStringBounds(run.text(), CONTEXT).getWidth();
  }

  double height() {
    return 1.25 * size;
  }

  /** Returns the baseline at which the line is centred on a height. */
  double baseline(double middle) {
    return middle + 0.36 * size;
  }

  double size(Run run) {
    return run.level() == 0 ? size : 0.72 * size;
  }

  double rise(Run run) {
    return size * run.level() * (run.level() > 0 ? 0.38 : 0.2);
  }

  Font font(Run run) {
    Font face = FACE.canDisplayUpTo(run.text()) < 0 ? FACE : anyFace();
    return face.deriveFont(run.italic() ? Font.ITALIC : Font.PLAIN, (float) size(run));
  }

  /** Returns the face that borrows missing characters from every other. */
  private static Font anyFace() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), MAX_CHARACTERS));
  }
}
