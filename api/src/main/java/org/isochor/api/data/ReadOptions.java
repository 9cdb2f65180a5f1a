package org.isochor.api.data;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.jspecify.annotations.Nullable;

/** What a data file does not say about itself. Immutable. */
public final class ReadOptions {
  /** Everything is taken from the file. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, null, null, null, null, null, List.of(), Map.of());

  private final @Nullable List<String> columns;
  private final @Nullable Character decimalMark;
  private final @Nullable String sheet;
  private final @Nullable Charset encoding;
  private final @Nullable String compound;
  private final @Nullable Basis basis;
  private final List<String> components;
  private final Map<Quantity, Double> given;

  private ReadOptions(
      @Nullable List<String> columns,
      @Nullable Character decimalMark,
      @Nullable String sheet,
      @Nullable Charset encoding,
      @Nullable String compound,
      @Nullable Basis basis,
      List<String> components,
      Map<Quantity, Double> given) {
    this.components = components;
    this.given = given;
    this.basis = basis;
    this.columns = columns;
    this.decimalMark = decimalMark;
    this.sheet = sheet;
    this.encoding = encoding;
    this.compound = compound;
  }

  /** Names the columns as headings would, such as "T (K)"; "-" skips one. Replaces any heading. */
  public ReadOptions withColumns(List<String> headings) {
    return new ReadOptions(
        List.copyOf(headings), decimalMark, sheet, encoding, compound, basis, components, given);
  }

  /** Says whether "1,234" and "1.234" have a decimal point or a decimal comma. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("The decimal mark is '.' or ',', not '" + mark + "'");
    }
    return new ReadOptions(columns, mark, sheet, encoding, compound, basis, components, given);
  }

  /** Names the sheet of a workbook. */
  public ReadOptions withSheet(String name) {
    return new ReadOptions(
        columns, decimalMark, name, encoding, compound, basis, components, given);
  }

  /**
   * Names the encoding of text that has no byte-order mark, such as a legacy code page.
   *
   * @since 1.1
   */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(
        columns, decimalMark, sheet, charset, compound, basis, components, given);
  }

  /**
   * Takes the substance that the file calls by this name for the fluid, in place of the one that
   * has the fluid's own names. In ThermoML it may also be an identifier or the compound's number.
   *
   * @since 1.1
   */
  public ReadOptions withCompound(String name) {
    if (name.isBlank()) {
      throw new InvalidInputException("The name of the compound is empty");
    }
    return new ReadOptions(
        columns, decimalMark, sheet, encoding, name.strip(), basis, components, given);
  }

  /**
   * Says what a mixture's amounts count, in columns whose headings do not say. By default that is
   * moles.
   *
   * @since 1.1
   */
  public ReadOptions withBasis(Basis counted) {
    return new ReadOptions(
        columns, decimalMark, sheet, encoding, compound, counted, components, given);
  }

  /**
   * Names a mixture's components in the order in which a table numbers them, where it does not say
   * whose fraction "x1" holds. A bare "x" or "y" is then the first one's.
   *
   * @since 1.1
   */
  public ReadOptions withComponents(List<String> names) {
    if (names.stream().anyMatch(String::isBlank)) {
      throw new InvalidInputException("The name of a component is empty");
    }
    List<String> bare = names.stream().map(String::strip).toList();
    return new ReadOptions(columns, decimalMark, sheet, encoding, compound, basis, bare, given);
  }

  /**
   * Gives the temperature (K) or the pressure (Pa) of the rows of a table that states none.
   *
   * @since 1.1
   */
  public ReadOptions withGiven(Quantity quantity, double value) {
    if (quantity != Quantity.TEMPERATURE && quantity != Quantity.PRESSURE) {
      throw new InvalidInputException("Only T and p can be given, not " + quantity.key());
    }
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(
          "The given " + quantity.key() + " must be finite and above 0, not " + value);
    }
    Map<Quantity, Double> more = new HashMap<>(given);
    more.put(quantity, value);
    return new ReadOptions(
        columns, decimalMark, sheet, encoding, compound, basis, components, Map.copyOf(more));
  }

  /**
   * Returns the components in the table's order; none if they were not named.
   *
   * @since 1.1
   */
  public List<String> components() {
    return components;
  }

  /**
   * Returns the temperature or the pressure, if it was given.
   *
   * @since 1.1
   */
  public OptionalDouble given(Quantity quantity) {
    Double value = given.get(quantity);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * Returns the basis of a mixture's amounts, if one was named.
   *
   * @since 1.1
   */
  public Optional<Basis> basis() {
    return Optional.ofNullable(basis);
  }

  public Optional<List<String>> columns() {
    return Optional.ofNullable(columns);
  }

  public Optional<Character> decimalMark() {
    return Optional.ofNullable(decimalMark);
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /**
   * Returns the encoding, if one was named.
   *
   * @since 1.1
   */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /**
   * Returns the file's name for the fluid, if one was given.
   *
   * @since 1.1
   */
  public Optional<String> compound() {
    return Optional.ofNullable(compound);
  }
}
