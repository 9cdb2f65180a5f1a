package org.isochor.api.data;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.jspecify.annotations.Nullable;

/** What a data file does not say about itself. Immutable. */
public final class ReadOptions {
  /** Everything is taken from the file. */
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, null, null, null, null);

  private final @Nullable List<String> columns;
  private final @Nullable Character decimalMark;
  private final @Nullable String sheet;
  private final @Nullable Charset encoding;
  private final @Nullable String compound;
  private final @Nullable Basis basis;

  private ReadOptions(
      @Nullable List<String> columns,
      @Nullable Character decimalMark,
      @Nullable String sheet,
      @Nullable Charset encoding,
      @Nullable String compound,
      @Nullable Basis basis) {
    this.basis = basis;
    this.columns = columns;
    this.decimalMark = decimalMark;
    this.sheet = sheet;
    this.encoding = encoding;
    this.compound = compound;
  }

  /** Names the columns as headings would, such as "T (K)"; "-" skips one. Replaces any heading. */
  public ReadOptions withColumns(List<String> headings) {
    return new ReadOptions(List.copyOf(headings), decimalMark, sheet, encoding, compound, basis);
  }

  /** Says whether "1,234" and "1.234" have a decimal point or a decimal comma. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("The decimal mark is '.' or ',', not '" + mark + "'");
    }
    return new ReadOptions(columns, mark, sheet, encoding, compound, basis);
  }

  /** Names the sheet of a workbook. */
  public ReadOptions withSheet(String name) {
    return new ReadOptions(columns, decimalMark, name, encoding, compound, basis);
  }

  /**
   * Names the encoding of text that has no byte-order mark, such as a legacy code page.
   *
   * @since 1.1
   */
  public ReadOptions withEncoding(Charset charset) {
    return new ReadOptions(columns, decimalMark, sheet, charset, compound, basis);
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
    return new ReadOptions(columns, decimalMark, sheet, encoding, name.strip(), basis);
  }

  /**
   * Says what a mixture's amounts count, in columns whose headings do not say. By default that is
   * moles.
   *
   * @since 1.1
   */
  public ReadOptions withBasis(Basis counted) {
    return new ReadOptions(columns, decimalMark, sheet, encoding, compound, counted);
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
