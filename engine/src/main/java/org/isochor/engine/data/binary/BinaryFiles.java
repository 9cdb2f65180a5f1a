package org.isochor.engine.data.binary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.io.Content;
import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.text.Splitting;

/** Reads delimited text that lists pairs, or that is a square matrix of one binary parameter. */
public final class BinaryFiles {
  private static final Set<String> SOURCE_HEADINGS = Set.of("source", "reference");
  private static final String EXAMPLE = "component,component,kij,source";

  private final String name;
  private final ModelChoice model;
  private final List<Parameter> parameters;
  private final PairTable pairs;

  private BinaryFiles(String name, ModelChoice model, Mixture mixture) {
    this.name = name;
    this.model = model;
    parameters = model.binaryParameters();
    pairs = new PairTable(mixture.components());
  }

  /** Returns the pairs of the mixture that a file has values for. */
  public static List<BinarySet> read(Path file, ModelChoice model, Mixture mixture) {
    try {
      if (!Files.exists(file) || Files.isDirectory(file)) {
        throw new InvalidInputException(
            Files.exists(file) ? "it is a folder" : "there is no such file");
      }
      try (InputStream in = Files.newInputStream(file)) {
        return new BinaryFiles(String.valueOf(file.getFileName()), model, mixture)
            .read(rows(new Content(in, Optional.empty())));
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot read " + file + ": " + e, e);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("Cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private static List<Cells> rows(Content content) {
    if (content.format() != Content.Format.TEXT) {
      throw new InvalidInputException(
          "binary parameters are read from delimited text only. Save it as CSV");
    }
    List<Cells> rows =
        Splitting.best(content.lines(), Limits.MAX_POINTS, BinaryFiles::score).rows().stream()
            .filter(row -> !row.comment())
            .toList();
    for (Cells row : rows) {
      if (row.fault() != null) {
        throw PairTable.error(row.line(), row.fault());
      }
    }
    return rows;
  }

  /** A row of a list, and the heading of a matrix, has at least three cells. */
  private static int score(Cells row) {
    return row.comment() || row.texts().size() < 3 ? 0 : 1 + Math.min(1, row.numbers());
  }

  private List<BinarySet> read(List<Cells> rows) {
    if (parameters.isEmpty()) {
      throw new InvalidInputException(model.label() + " has no binary parameters");
    }
    boolean headed = !rows.isEmpty() && !Numerals.isNumber(rows.get(0).get(2));
    if (rows.size() < (headed ? 2 : 1) || rows.get(0).width() < 3) {
      throw new InvalidInputException(
          "it holds no pairs. Write a row for each under the headings "
              + EXAMPLE
              + ", or a square matrix");
    }
    if (!headed) {
      readList(List.of("", "", onlyParameter("a heading").name(), "source"), rows);
    } else if (isValue(rows.get(1).get(1))) {
      readMatrix(rows.get(0), rows.subList(1, rows.size()));
    } else {
      readList(headings(rows.get(0)), rows.subList(1, rows.size()));
    }
    return pairs.sets();
  }

  private static List<String> headings(Cells header) {
    return header.texts().subList(0, header.width());
  }

  private void readList(List<String> headings, List<Cells> rows) {
    int sourceColumn = -1;
    List<Integer> columns = new ArrayList<>();
    for (int column = 2; column < headings.size(); column++) {
      if (SOURCE_HEADINGS.contains(key(headings.get(column)))) {
        sourceColumn = column;
      } else {
        columns.add(column);
      }
    }
    List<Parameter> ofColumn = columns.stream().map(headings::get).map(this::parameter).toList();
    for (Cells row : rows) {
      requireWidth(row, headings.size());
      String source = sourceColumn < 0 ? "" : row.get(sourceColumn);
      if (row.get(0).isEmpty() || row.get(1).isEmpty()) {
        throw PairTable.error(row.line(), "a pair needs two names");
      }
      if (Numerals.isNumber(source)) {
        throw PairTable.error(
            row.line(),
            "the source '" + source + "' is a number. Write decimal points, and head each column");
      }
      for (int k = 0; k < columns.size(); k++) {
        add(row, row.get(1), ofColumn.get(k), columns.get(k), source.isEmpty() ? name : source);
      }
    }
  }

  /** Either triangle may be left empty. The corner may name the parameter. */
  private void readMatrix(Cells header, List<Cells> rows) {
    String corner = header.get(0);
    Parameter parameter =
        Set.of("", "component", "fluid", "name").contains(key(corner))
            ? onlyParameter("the first cell")
            : parameter(corner);
    for (Cells row : rows) {
      requireWidth(row, header.width());
      for (int column = 1; column < header.width(); column++) {
        add(row, header.get(column), parameter, column, name);
      }
    }
  }

  private void add(Cells row, String other, Parameter parameter, int column, String source) {
    String cell = row.get(column);
    if (Numerals.isNoValue(cell)) {
      return;
    }
    // No binary parameter is written with marks between thousands.
    double value = Numerals.parse(cell.replace(',', '.'), '.');
    if (!Double.isFinite(value)) {
      throw PairTable.error(row.line(), parameter + " must be a number, not '" + cell + "'");
    }
    pairs.add(row.line(), row.get(0), other, parameter, value, source);
  }

  private static void requireWidth(Cells row, int width) {
    if (row.width() > width) {
      throw PairTable.error(
          row.line(), "it has more cells than there are headings. Quote a text that holds a comma");
    }
  }

  private static boolean isValue(String cell) {
    return Numerals.isNoValue(cell) || Numerals.isNumber(cell);
  }

  private Parameter onlyParameter(String place) {
    List<Parameter> meant = parameters.stream().filter(Parameter::isFree).toList();
    if (meant.size() != 1 && parameters.size() > 1) {
      throw new InvalidInputException(
          place + " must say which of " + (meant.isEmpty() ? parameters : meant) + " is meant");
    }
    return (meant.isEmpty() ? parameters : meant).get(0);
  }

  /** The exact name counts first, since kij and Kij may be two parameters. */
  private Parameter parameter(String heading) {
    return parameters.stream()
        .filter(each -> each.name().equals(heading))
        .findFirst()
        .or(
            () ->
                parameters.stream()
                    .filter(each -> key(each.name()).equals(key(heading)))
                    .findFirst())
        .orElseThrow(
            () ->
                new UnknownNameException(
                    "binary parameter of " + model.label(),
                    heading,
                    parameters.stream().map(Parameter::name).toList()));
  }

  private static String key(String heading) {
    return heading.toLowerCase(Locale.ROOT).replace("_", "");
  }
}
