package org.isochor.api.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.thermo.BoundFluid;
import org.jspecify.annotations.Nullable;

/** The result of an analysis. Immutable. */
public final class Report {
  private final String title;
  private final List<String> notes;
  private final List<String> warnings;
  private final List<Table> tables;
  private final List<Chart> charts;
  private final @Nullable BoundFluid model;

  private Report(Builder builder) {
    title = builder.title;
    notes = List.copyOf(builder.notes);
    warnings = List.copyOf(builder.warnings);
    tables = List.copyOf(builder.tables);
    charts = List.copyOf(builder.charts);
    model = builder.model;
  }

  public static Builder builder(String title) {
    return new Builder(title);
  }

  public String title() {
    return title;
  }

  /** Returns the findings in words, a paragraph each. */
  public List<String> notes() {
    return notes;
  }

  public List<String> warnings() {
    return warnings;
  }

  public List<Table> tables() {
    return tables;
  }

  public List<Chart> charts() {
    return charts;
  }

  /** Returns the usable model that the analysis arrived at, if any. The engine can save it. */
  public Optional<BoundFluid> model() {
    return Optional.ofNullable(model);
  }

  /** Collects a report. */
  public static final class Builder {
    private final String title;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private @Nullable BoundFluid model;

    private Builder(String title) {
      this.title = title;
    }

    public Builder note(String text) {
      notes.add(text);
      return this;
    }

    public Builder warning(String text) {
      warnings.add(text);
      return this;
    }

    public Builder table(Table table) {
      tables.add(table);
      return this;
    }

    public Builder chart(Chart chart) {
      charts.add(chart);
      return this;
    }

    public Builder model(BoundFluid result) {
      model = result;
      return this;
    }

    public Report build() {
      return new Report(this);
    }
  }
}
