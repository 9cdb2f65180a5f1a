package org.isochor.app.cli.output;

import java.util.List;

/** How a stream of rows becomes text. It is made from the first rows, and is then thread-safe. */
interface Layout {
  String heading();

  /** Returns the text of some rows, given whether they are the first. */
  String body(List<Row> rows, boolean first);

  default String ending() {
    return "";
  }
}
