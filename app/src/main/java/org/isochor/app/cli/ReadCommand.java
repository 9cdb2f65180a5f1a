package org.isochor.app.cli;

import java.util.List;
import org.isochor.api.data.DataColumn;
import org.isochor.api.data.DataSet;
import org.isochor.api.model.Substance;
import org.isochor.app.cli.output.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Shows how compare would read a file. Only the workbench runs it. */
@Command
final class ReadCommand extends FormattedCommand {
  static final String NAME = "read";

  @Mixin private Selection selection = new Selection();
  @Mixin private DataOptions data = new DataOptions();

  @Override
  int run(Session session) {
    Substance substance = selection.substance(session, List.of());
    List<DataColumn> columns = data.columns(session, substance, selection.basis());
    Json result = new Json().with("columns", columns.stream().map(ReadCommand::json).toList());
    try {
      DataSet set = data.read(session, substance, selection.basis()).get(0);
      result
          .with("name", set.name())
          .with("points", set.points().size())
          .with("notes", set.notes());
    } finally {
      // The columns matter most when the file is refused, since one of them may be the cause.
      Json.print(result, session.terminal());
    }
    return SUCCESS;
  }

  private static Json json(DataColumn column) {
    return new Json()
        .with("written", column.written())
        .with("heading", column.heading())
        .with("meaning", column.meaning())
        .with("cells", column.cells());
  }
}
