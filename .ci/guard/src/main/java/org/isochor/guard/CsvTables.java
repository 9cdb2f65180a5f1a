package org.isochor.guard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSV as JSON, so that one comparison serves both. */
final class CsvTables {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^,\\r\\n]*+))(,|\\r?\\n)");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  private CsvTables() {}

  /**
   * Returns an array of rows, each an object. The tables of an analysis have titles and are parted
   * by blank lines: they become an object of such arrays.
   */
  static JsonNode read(String text) {
    ObjectNode titled = NODES.objectNode();
    for (List<List<String>> block : blocks(text)) {
      if (block.get(0).size() == 1 && block.size() > 1 && block.get(1).size() > 1) {
        titled.set(block.get(0).get(0), rows(block.subList(1, block.size())));
      } else if (titled.isEmpty()) {
        return rows(block);
      }
    }
    return titled;
  }

  private static List<List<List<String>>> blocks(String text) {
    List<List<List<String>>> blocks = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    boolean startsBlock = true;
    for (Matcher cell = CELL.matcher(text); cell.find(); ) {
      cells.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
      if (!cell.group(3).equals(",")) {
        boolean blank = cells.equals(List.of(""));
        if (!blank) {
          if (startsBlock) {
            blocks.add(new ArrayList<>());
          }
          blocks.get(blocks.size() - 1).add(List.copyOf(cells));
        }
        startsBlock = blank;
        cells.clear();
      }
    }
    return blocks;
  }

  private static ArrayNode rows(List<List<String>> lines) {
    List<String> heading = lines.get(0);
    ArrayNode rows = NODES.arrayNode();
    for (List<String> line : lines.subList(1, lines.size())) {
      ObjectNode row = rows.addObject();
      for (int i = 0; i < Math.min(heading.size(), line.size()); i++) {
        row.set(heading.get(i), value(line.get(i)));
      }
    }
    return rows;
  }

  private static JsonNode value(String cell) {
    if (NUMBER.matcher(cell).matches()) {
      return NODES.numberNode(Double.parseDouble(cell));
    }
    if (cell.equals("true") || cell.equals("false")) {
      return NODES.booleanNode(cell.equals("true"));
    }
    return cell.isEmpty() ? NODES.nullNode() : NODES.textNode(cell);
  }
}
