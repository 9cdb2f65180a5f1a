package org.isochor.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.report.Report;
import org.isochor.api.report.Table;
import org.isochor.app.chart.Lettering;

/** The page for the result of an analysis. */
final class AnalysisPage {
  private AnalysisPage() {}

  static Page of(Report report) {
    Page page = new Page("analysis", report.title(), "");
    if (!report.notes().isEmpty() || !report.warnings().isEmpty()) {
      page.section(
          "findings",
          "Findings",
          Html.group().add(report.notes().stream().map(note -> Html.of("p", note)).toList()),
          Parts.warnings(report.warnings()));
    }
    if (!report.charts().isEmpty()) {
      page.section("charts", "Charts", page.figures(report.charts()));
    }
    if (!report.tables().isEmpty()) {
      page.section(
          "tables",
          "Tables",
          Html.group().add(report.tables().stream().map(AnalysisPage::table).toList()));
    }
    report
        .model()
        .ifPresent(
            model ->
                page.section(
                    "model",
                    "Resulting model",
                    Html.of("div.cards").add(ModelCard.of(model, Optional.empty()))));
    return page;
  }

  private static Html table(Table table) {
    List<Html> headings = new ArrayList<>();
    List<Html> rows = table.rows().stream().map(row -> Html.of("tr")).toList();
    for (int column = 0; column < table.columns().size(); column++) {
      boolean numeric = false;
      for (int row = 0; row < rows.size(); row++) {
        Object cell = table.rows().get(row).get(column);
        numeric |= cell instanceof Number;
        rows.get(row)
            .add(
                cell instanceof Number number
                    ? Parts.number(number.doubleValue(), 6)
                    : Html.of("td", cell.toString()));
      }
      String heading = Lettering.label(table.columns().get(column));
      headings.add(numeric ? Parts.numberHeading(heading) : Parts.heading(heading));
    }
    return Html.of("div.long.snug")
        .add(
            Html.of("h3", table.title()).add(Html.of("small", Parts.count(rows.size(), "row"))),
            Parts.table(headings, rows));
  }
}
