package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.isochor.api.data.DataColumn;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.mixture.CompositionColumns;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.CaptionColumns;
import org.isochor.engine.data.table.Header;
import org.isochor.engine.data.table.LaterHeaders;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Setting;
import org.isochor.engine.data.table.SummaryRows;
import org.isochor.engine.data.table.Table;
import org.isochor.engine.data.table.TableScanner;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of measurements whole. Any bad cell refuses the file, so that none is lost unseen.
 */
public final class MeasurementReader {
  private static final int MAX_OTHERS_NAMED = 100;

  /** A table that starts with so many means, and no single measurement, is a table of means. */
  private static final int MAX_MEANS_HELD = 1000;

  private final Table table;
  private final WantedSubstance wanted;
  private final CaptionedSubstance captions;
  private final MeasurementBlocks blocks;
  private final CaptionColumns captionColumns;
  private final PointCollector collector;
  private final Map<Cells, MeasurementBlock> means = new LinkedHashMap<>();
  private final Set<String> otherSubstances = new LinkedHashSet<>();
  private final SummaryRows summaries = new SummaryRows();
  private final SkipLog skipped = new SkipLog();
  private final @Nullable Supplier<MeasurementReader> withoutTransport;
  private boolean meansAreData;
  private boolean ownRowSeen;

  /** Takes a source that gives the table from its start, each time it is asked. */
  public MeasurementReader(
      Supplier<Table> source,
      org.isochor.api.model.Substance substance,
      ReadOptions options,
      WantedSubstance wanted) {
    this(source, substance, options, wanted, /* readsTransport= */ true);
  }

  private MeasurementReader(
      Supplier<Table> source,
      org.isochor.api.model.Substance substance,
      ReadOptions options,
      WantedSubstance wanted,
      boolean readsTransport) {
    // Whoever names a column with --columns has asked for it.
    withoutTransport =
        readsTransport && substance instanceof Fluid && options.columns().isEmpty()
            ? () -> new MeasurementReader(source, substance, options, wanted, false)
            : null;
    this.table = CompositionColumns.headed(source.get(), substance);
    this.wanted = wanted;
    captions = new CaptionedSubstance(table, wanted, /* explicitOnly= */ false);
    DecimalMark mark = new DecimalMark(options.decimalMark(), table.layout().separator());
    ReadingContext context = new ReadingContext(options, wanted, mark, skipped);
    collector =
        substance instanceof Mixture mixture
            ? new MixtureCollector(mixture, context)
            : new FluidCollector((Fluid) substance, context, readsTransport);
    captionColumns =
        new CaptionColumns(
            options, wanted.isMixture(), layout -> CompositionColumns.areIn(layout, substance));
    blocks = new MeasurementBlocks(source, table.layout(), mark, captionColumns, collector::block);
  }

  public DataSet read(String name) {
    Supplier<MeasurementReader> other = withoutTransport;
    return other == null
        ? readAll(name)
        : TransportFallback.read(() -> readAll(name), () -> other.get().readAll(name));
  }

  private DataSet readAll(String name) {
    try {
      table.layout().requireHeadings();
      scan();
      return dataSet(name);
    } catch (InvalidInputException e) {
      throw table.explained(e);
    }
  }

  /** Reads as far as it can, and says what the columns under the first header are. */
  public List<DataColumn> columns() {
    try {
      table.layout().requireHeadings();
      scan();
    } catch (InvalidInputException expected) {
      // Reading the data reports it.
    }
    return ColumnPreview.of(table.layout(), blocks.first());
  }

  private void scan() {
    TableScanner scanner = TableScanner.ofData(table);
    while (true) {
      TableScanner.Entry entry = captionColumns.apply(scanner.next());
      collector.readText(entry);
      Cells row = entry.row();
      if (row == null) {
        finish(entry);
        return;
      }

      readText(entry);
      at(row.line(), () -> captions.read(entry.text()));
      take(row, entry.layout());
    }
  }

  private void finish(TableScanner.Entry end) {
    if (blocks.isEmpty() && otherSubstances.isEmpty()) {
      blocks.of(end.layout());
    }
    readText(end);
    Optional<Substance> other = captions.readFootnotes(end.text());
    if (other.isPresent() && !ownRowSeen) {
      throw new InvalidInputException(
          "the text under its rows gives them to "
              + Messages.quoted(other.get().name())
              + ". "
              + wanted.remedy(other.get().name()));
    }
    if (collector.rows() == 0 && !means.isEmpty()) {
      readMeansAsData();
    }
    means.keySet().forEach(this::skipSummary);
  }

  private void readMeansAsData() {
    meansAreData = true;
    means.forEach((row, block) -> at(row.line(), () -> block.read(row)));
    means.clear();
    blocks.notes().add("It has no single measurements, so its means are read.");
  }

  private DataSet dataSet(String name) {
    List<String> ofPoints = new ArrayList<>();
    List<DataPoint> points = collector.points(ofPoints);
    if (points.isEmpty()) {
      throw new InvalidInputException(whyEmpty());
    }
    if (!ownRowSeen) {
      captions.readFileName(name);
    }
    List<String> notes = new ArrayList<>();
    notes.add(
        "Read "
            + Messages.count(collector.rows(), "row")
            + " of "
            + table.origin().get()
            + blocks.clause()
            + ".");
    notes.addAll(blocks.notes());
    notes.addAll(captionColumns.notes());
    notes.addAll(ofPoints);
    notes.addAll(skipped.notes(place()));
    notes.addAll(captions.notes());
    notes.addAll(table.notes().get());
    return new DataSet(name, points, notes);
  }

  private String whyEmpty() {
    if (!otherSubstances.isEmpty() && !ownRowSeen) {
      return "it has no rows of "
          + wanted.name()
          + ", only of "
          + Messages.quotedList(otherSubstances)
          + ". "
          + wanted.remedy(otherSubstances.iterator().next());
    }
    List<String> sentences = new ArrayList<>(List.of("it has no rows of data."));
    sentences.addAll(skipped.notes(place()));
    return String.join(" ", sentences);
  }

  /** Counts the text among the data, and fails on a row of data that has gone bad in every cell. */
  private void readText(TableScanner.Entry entry) {
    boolean newBlock =
        entry.layout().firstLine() > table.layout().firstLine()
            && !blocks.isCurrent(entry.layout());
    for (Cells row : entry.text()) {
      if (row.line() < table.layout().firstLine()) {
        if (!row.comment() && row.numbers() > 1 && row.numbers() == row.filled().size()) {
          skipped.add("row", "of numbers above the heading", row.line());
        }
        continue;
      }
      boolean summarises = summaries.readCaption(row);
      if (row.comment() || newBlock || summarises || isRemark(row, entry.layout())) {
        skipped.add(row.comment() ? "comment" : "remark", "among the data", row.line());
      } else {
        MeasurementBlock current = blocks.of(entry.layout());
        at(row.line(), () -> current.read(row));
      }
    }
  }

  private boolean isRemark(Cells row, Layout layout) {
    List<String> filled = row.filled();
    return ((filled.size() == 1 || layout.hidesEmptyCells())
            && !Character.isDigit(filled.get(0).charAt(0)))
        || Header.isUnits(row.texts())
        || LaterHeaders.mayBeOne(row, layout.hidesEmptyCells())
        || !Setting.of(row, layout.separator()).isEmpty()
        || wanted.captionOf(row.text()).isPresent();
  }

  private void take(Cells row, Layout layout) {
    Optional<Substance> captionedOther = captions.other();
    // The header of another substance's block need not be one that can be read.
    if (captionedOther.isPresent() && !blocks.isCurrent(layout) && !namesSubstances(layout)) {
      skip(row, captionedOther.get());
      return;
    }
    MeasurementBlock current = blocks.of(layout);
    at(row.line(), () -> take(row, current, captionedOther));
    if (means.size() == MAX_MEANS_HELD && collector.rows() == 0) {
      readMeansAsData();
    }
  }

  private void take(Cells row, MeasurementBlock current, Optional<Substance> captionedOther) {
    SummaryRows.Type type = summaries.next(row, current.layout().headings());
    if (type == SummaryRows.Type.OTHER_STATISTIC) {
      skipSummary(row);
      return;
    }
    boolean isData = type == SummaryRows.Type.DATA || meansAreData;
    Optional<Substance> named =
        row.fault() == null && (isData || collector.rows() == 0)
            ? current.substanceOf(row)
            : Optional.empty();
    named = named.filter(substance -> !wanted.isOnlyAPart(substance));
    Optional<Substance> other =
        named.isPresent() ? named.filter(substance -> !current.accepts(substance)) : captionedOther;
    ownRowSeen |= named.isPresent() && other.isEmpty();
    if (other.isPresent()) {
      skip(row, other.get());
    } else if (isData) {
      current.read(row);
    } else if (collector.rows() == 0) {
      means.put(row, current);
    } else {
      skipSummary(row);
    }
  }

  private boolean namesSubstances(Layout layout) {
    return layout.headings().stream()
        .anyMatch(
            wanted.isMixture()
                ? SubstanceColumns::isHeadingOfMixture
                : SubstanceColumns::isHeading);
  }

  private void skip(Cells row, Substance other) {
    if (otherSubstances.size() < MAX_OTHERS_NAMED) {
      otherSubstances.add(other.name());
    }
    skipped.add("row", "of " + Messages.quoted(other.name()), row.line());
  }

  private void skipSummary(Cells row) {
    skipped.add("row", "of means or other statistics", row.line());
  }

  private void at(int line, Runnable step) {
    try {
      step.run();
    } catch (InvalidInputException e) {
      throw Messages.at(place(), line, e);
    }
  }

  private String place() {
    return table.layout().place();
  }
}
