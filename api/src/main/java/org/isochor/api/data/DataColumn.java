package org.isochor.api.data;

import java.util.List;

/**
 * How one column of a table is read.
 *
 * @param written the file's own heading; empty if it has none
 * @param heading the heading in force, which {@link ReadOptions#withColumns} can replace
 * @param meaning what the column is taken for, for people to read; empty if it is left out
 * @param cells its first few cells, as they are written
 * @since 1.1
 */
public record DataColumn(String written, String heading, String meaning, List<String> cells) {
  public DataColumn {
    cells = List.copyOf(cells);
  }
}
