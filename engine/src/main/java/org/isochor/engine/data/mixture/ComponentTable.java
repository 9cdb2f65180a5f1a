package org.isochor.engine.data.mixture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.io.LineReader;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.text.Splitting;
import org.isochor.engine.fluids.AmountUnit;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.fluids.KnownFluids;
import org.isochor.engine.fluids.Mixtures;

/** A table of components and their amounts, in which a row may define its own component. */
public final class ComponentTable {
  private static final Pattern NAME =
      Pattern.compile("(?i)(component|compound|fluid|species|substance|gas)s?([ _]?name)?|name");
  private static final Pattern TOTAL = Pattern.compile("(?i)(total|sum)s?:?");
  private static final Pattern SYMBOL = Pattern.compile("(?i)([xyzw])(?:_?i)?(?![\\p{L}\\d])(.*)");
  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?i)(?:(?<Tc>t_?c(?:rit)?|critical[ _]temperature)|(?<pc>p_?c(?:rit)?|critical[ _]pressure)"
              + "|(?<omega>omega|ω|acentric(?:[ _]factor)?)|(?<M>m|mw|molar[ _]mass|mol(?:ecular|\\.)?[ _]?weight)"
              + "|(?<cp0>cp_?0)|(?<rhoc>rho_?c)|(?<Zc>z_?c))(?![\\p{L}\\d])[\\s_/,]*(?<unit>.*)");
  private static final List<String> CONSTANTS =
      List.of("Tc", "pc", "omega", "M", "cp0", "rhoc", "Zc");
  private static final Set<String> PURE_NUMBERS = Set.of("omega", "Zc");

  private record Constant(int index, String unit) {}

  private record Amount(int index, String heading, AmountUnit unit) {}

  private final KnownFluids known;
  private final DecimalMark mark;
  private final List<Cells> rows;
  private final Map<String, Constant> constants = new LinkedHashMap<>();
  private final List<Amount> amounts = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();
  private final List<String> bundled = new ArrayList<>();
  private int nameColumn;
  private int width = 2;

  private ComponentTable(Splitting text, KnownFluids known) {
    this.known = known;
    mark = new DecimalMark(Optional.empty(), text.separator());
    List<Cells> all = text.rows();
    int first = 0;
    while (first < all.size() && !startsData(all.get(first))) {
      first++;
    }
    rows =
        all.subList(first, all.size()).stream()
            .filter(row -> !row.comment())
            .filter(row -> row.filled().stream().noneMatch(TOTAL.asMatchPredicate()))
            .toList();
    if (rows.isEmpty()) {
      throw new InvalidInputException("it lists no components. Write rows such as methane,0.9");
    }
    rows.forEach(row -> row.texts().forEach(mark::learnFrom));
    List<String> headings = headings(all.subList(0, first));
    if (headings.isEmpty()) {
      amounts.add(new Amount(1, "", AmountUnit.UNSTATED));
    } else {
      width = headings.size();
      IntStream.range(0, width).forEach(i -> readHeading(i, headings.get(i)));
    }
  }

  /** Takes the basis that the user named, if any. */
  public static Substance read(
      String name, LineReader lines, Optional<Basis> basis, KnownFluids known) {
    return new ComponentTable(
            Splitting.best(lines, Layout.SAMPLE_ROWS, ComponentTable::score), known)
        .substance(name, basis);
  }

  private static int score(Cells row) {
    return row.comment() ? 0 : (namesFluid(row) ? 2 : 0) + Math.min(1, row.numbers());
  }

  private static boolean namesFluid(Cells row) {
    return row.filled().stream().limit(2).anyMatch(cell -> Mixtures.named(cell).isPresent());
  }

  private static boolean startsData(Cells row) {
    return !row.comment() && (row.fault() != null || row.numbers() > 0 || namesFluid(row));
  }

  /** Returns the last row above the data, joined with the one before if it holds only units. */
  private static List<String> headings(List<Cells> above) {
    List<Cells> text =
        above.stream()
            .filter(
                row -> !row.comment() || row.filled().stream().anyMatch(NAME.asMatchPredicate()))
            .toList();
    if (text.isEmpty()) {
      return List.of();
    }
    Cells last = text.get(text.size() - 1);
    Cells before = text.get(Math.max(0, text.size() - 2));
    if (!before.equals(last) && NAME.matcher(before.get(0)).matches() && last.get(0).length() < 2) {
      return IntStream.range(0, before.width())
          .mapToObj(i -> before.get(i) + (i == 0 ? "" : " (" + Brackets.strip(last.get(i)) + ")"))
          .toList();
    }
    boolean title = last.width() == 1 && !NAME.matcher(last.get(0)).matches();
    return title ? List.of() : Brackets.rejoin(last.texts().subList(0, last.width()));
  }

  private void readHeading(int index, String heading) {
    Matcher constant = CONSTANT.matcher(heading);
    if (NAME.matcher(heading).matches()) {
      nameColumn = index;
    } else if (constant.matches()) {
      String key =
          CONSTANTS.stream().filter(k -> constant.group(k) != null).findAny().orElseThrow();
      String unit = Brackets.strip(constant.group("unit"));
      if (constants.put(key, new Constant(index, unit.equals("-") ? "" : unit)) != null) {
        throw new InvalidInputException("two columns hold " + key);
      }
    } else if (index > 0) {
      amountUnit(heading)
          .ifPresentOrElse(
              unit -> amounts.add(new Amount(index, heading, unit)), () -> leftOut.add(heading));
    } else {
      amountUnit(heading).ifPresent(unit -> amounts.add(new Amount(0, heading, unit)));
    }
  }

  private static Optional<AmountUnit> amountUnit(String heading) {
    Matcher symbol = SYMBOL.matcher(heading);
    if (!symbol.matches()) {
      return heading.isEmpty() ? Optional.empty() : AmountUnit.parse(heading);
    }
    return AmountUnit.parse(symbol.group(2))
        .map(unit -> CompositionHeading.withSymbol(symbol.group(1), unit));
  }

  /** Of a column by mole and one by mass, the user's basis chooses; by default that by mole. */
  private Optional<Amount> amountColumn(Optional<Basis> basis) {
    if (amounts.isEmpty() && !leftOut.isEmpty()) {
      throw new InvalidInputException(
          "none of "
              + Messages.quotedList(leftOut)
              + " is known as the amount. Head it 'mole fraction', 'mol%' or 'mass%'");
    }
    if (amounts.size() < 2) {
      return amounts.stream().findAny();
    }
    Optional<Basis> wanted = basis.or(() -> Optional.of(Basis.MOLE));
    List<Amount> fitting = amounts.stream().filter(a -> a.unit.basis().equals(wanted)).toList();
    if (fitting.size() != 1) {
      throw new InvalidInputException(
          "several columns hold amounts: "
              + Messages.quotedList(amounts.stream().map(Amount::heading).toList())
              + ". Keep one");
    }
    amounts.stream().filter(a -> !fitting.contains(a)).forEach(a -> leftOut.add(a.heading));
    return Optional.of(fitting.get(0));
  }

  private Substance substance(String name, Optional<Basis> basis) {
    Optional<Amount> column =
        amountColumn(basis).filter(a -> rows.stream().anyMatch(row -> row.width() > 1));
    List<Fluid> fluids = new ArrayList<>();
    double[] values = new double[column.isPresent() ? rows.size() : 0];
    Set<Boolean> inPercent = new HashSet<>();
    for (Cells row : rows) {
      try {
        requireWidth(row);
        fluids.add(component(row));
        if (column.isPresent()) {
          String cell = row.get(column.get().index);
          inPercent.add(cell.endsWith("%"));
          values[fluids.size() - 1] = number(cell.replaceFirst(" ?%$", ""), "the amount");
        }
        if (inPercent.size() > 1) {
          throw new InvalidInputException("write every amount in percent, or none");
        }
      } catch (InvalidInputException e) {
        throw Messages.at("line", row.line(), e);
      }
    }
    Optional<Basis> stated = column.flatMap(amount -> amount.unit.basis());
    Substance substance =
        Mixtures.of(fluids, values, AmountUnit.agreed(basis, stated).orElse(Basis.MOLE));
    return substance instanceof Mixture mixture ? withNotes(mixture, name) : substance;
  }

  private Mixture withNotes(Mixture mixture, String name) {
    Mixture noted = mixture;
    if (!leftOut.isEmpty()) {
      noted = noted.withNote(name + ": Left out " + Messages.quotedList(leftOut));
    }
    if (!bundled.isEmpty()) {
      noted =
          noted.withNote(
              "%s: The bundled constants of %s are used, and not the file's. To use those, rename the component"
                  .formatted(name, Messages.list(bundled)));
    }
    return noted;
  }

  private void requireWidth(Cells row) {
    if (row.fault() != null) {
      throw new InvalidInputException(row.fault());
    }
    if (row.width() > width) {
      throw new InvalidInputException(
          "it has %d cells, where %d are expected. A comma in a name or a number needs quotes, and further columns need headings"
              .formatted(row.width(), width));
    }
  }

  private Fluid component(Cells row) {
    String name = row.get(nameColumn);
    Map<String, Constant> given = new LinkedHashMap<>(constants);
    given.values().removeIf(constant -> Numerals.isNoValue(row.get(constant.index)));
    if (given.isEmpty() || Mixtures.named(name).isPresent()) {
      Fluid fluid = Mixtures.component(name, known);
      if (!given.isEmpty()) {
        bundled.add(fluid.name());
      }
      return fluid;
    }
    StringBuilder definition = new StringBuilder("name=" + name);
    given.forEach(
        (key, constant) -> {
          if (constant.unit.isEmpty() && !PURE_NUMBERS.contains(key)) {
            throw new InvalidInputException(
                "the column of " + key + " needs its unit, as in 'Tc (K)' or 'M (g/mol)'");
          }
          double value = number(row.get(constant.index), key);
          definition.append(',').append(key).append('=').append(value).append(constant.unit);
        });
    return Fluids.find(definition.toString());
  }

  private double number(String cell, String what) {
    double value = mark.read(cell);
    if (Double.isNaN(value)) {
      throw new InvalidInputException(what + " must be a number, not " + Messages.quoted(cell));
    }
    return value;
  }
}
