package org.isochor.app.cli.output;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.jspecify.annotations.Nullable;

/**
 * Computes and prints any number of rows in constant memory: in blocks, on every core, in order.
 */
public final class RowPrinter {

  private static final int MAX_THREADS = 8;

  private record Block(List<Row> rows, String text) {}

  private final Terminal terminal;
  private final Format format;
  private final List<DisplayUnits.Shown> columns;
  private final RowMessages messages;
  private List<String> passedOn = List.of();

  public RowPrinter(Terminal terminal, Format format, List<Column> columns, DisplayUnits units) {
    this.terminal = terminal;
    this.format = format;
    this.columns = units.show(columns, format);
    this.messages = new RowMessages(terminal);
  }

  /** Names the columns of the input whose text is printed with each result. */
  public RowPrinter passingOn(List<String> headings) {
    passedOn = headings;
    return this;
  }

  /** Prints a command's only result: an object in JSON, and a value a line in a table. */
  public void printOnly(Row row) {
    if (format == Format.JSON) {
      Json.print(row.jsonWithProvenance(row.json()), terminal);
      row.commonWarnings().forEach(terminal::warning);
      row.warnings().forEach(terminal::warning);
    } else {
      print(List.of(row).iterator(), List::of);
    }
  }

  /** Prints a result that is more than rows as JSON, with its warnings and its provenance. */
  public void printDocument(Json document, BoundMixture source, List<String> warnings) {
    List<String> all =
        Stream.concat(source.warnings().stream(), warnings.stream()).distinct().toList();
    Json.print(
        document.with("warnings", all).with("provenance", Provenance.json(source)), terminal);
    all.forEach(terminal::warning);
  }

  /** Prints the rows of one result of a mixture, and the warnings on it as a whole. */
  public void printAll(List<Row> rows, BoundMixture source, List<String> warnings) {
    print(rows.iterator(), List::of);
    warnings.stream().filter(each -> !source.warnings().contains(each)).forEach(terminal::warning);
  }

  /**
   * Prints the rows that answer each question, and returns whether none failed. If all the typed
   * questions fail alike, that failure is thrown instead.
   */
  public <Q> boolean print(Iterator<Q> questions, Function<Q, List<Row>> answer) {
    return print(QuestionSource.of(questions), answer);
  }

  /** Does the same for a pipe: whenever its sender pauses, all that it has sent is answered. */
  public <Q> boolean printAsTheyArrive(Iterator<Q> questions, Function<Q, List<Row>> answer) {
    try (PipedQuestions<Q> piped = new PipedQuestions<>(questions)) {
      return print(piped, answer);
    }
  }

  private <Q> boolean print(QuestionSource<Q> questions, Function<Q, List<Row>> answer) {
    QuestionSource.Batch<Q> batch = questions.next();
    IsochorException unread = batch.failure();
    if (unread != null && batch.questions().isEmpty()) {
      throw unread;
    }
    List<Row> first = answers(batch.questions(), answer);
    boolean complete = batch.end() == QuestionSource.End.LAST;
    boolean single = first.size() == 1 && first.get(0).line() == 0;
    IsochorException failure = complete ? commonFailure(first) : null;
    if (failure != null && format != Format.JSON) {
      throw failure;
    }
    if (format == Format.TABLE) {
      printSources(first);
    }
    messages.take(first);
    if (single && format == Format.TABLE) {
      printValueALine(first.get(0));
    } else {
      Layout layout = layout(first, complete);
      terminal.print(layout.heading() + layout.body(first, true));
      flushAt(batch.end());
      if (!complete) {
        unread = printRest(questions, answer, layout);
      }
      terminal.print(layout.ending());
    }
    if (failure != null) {
      throw failure;
    }
    explainAbsences();
    boolean succeeded = messages.report();
    if (unread != null) {
      throw unread;
    }
    return succeeded;
  }

  private static @Nullable IsochorException commonFailure(List<Row> rows) {
    IsochorException common = null;
    for (Row row : rows) {
      IsochorException failure = row.failure();
      if (failure == null
          || row.line() > 0
          || (common != null && !common.getMessage().equals(failure.getMessage()))) {
        return null;
      }
      common = failure;
    }
    return common;
  }

  private Layout layout(List<Row> first, boolean complete) {
    return switch (format) {
      case TABLE -> new TableLayout(headingsApartFromResults(), columns, first, complete);
      case CSV -> new CsvLayout(headingsApartFromResults(), columns, terminal.csvModel());
      case JSON -> new JsonLayout(passedOn, first);
    };
  }

  /** Keeps an input's own "Z" or "cp (J/g/K)" from being taken for the result. */
  private List<String> headingsApartFromResults() {
    Set<String> taken = new HashSet<>(List.of("warnings", "error"));
    terminal.csvModel().forEach(label -> taken.add(CsvLayout.MODEL));
    columns.forEach(shown -> taken.add(shown.column().key().toLowerCase(Locale.ROOT)));
    return passedOn.stream()
        .map(
            heading ->
                taken.contains(heading.replaceFirst(" ?[(\\[/].*", "").toLowerCase(Locale.ROOT))
                    ? "input_" + heading
                    : heading)
        .toList();
  }

  private <Q> @Nullable IsochorException printRest(
      QuestionSource<Q> questions, Function<Q, List<Row>> answer, Layout layout) {
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    // The engine stops its work when a pool of this kind is shut down.
    ExecutorService workers = new ForkJoinPool(threads);
    Deque<CompletableFuture<Block>> pending = new ArrayDeque<>();
    try {
      while (true) {
        QuestionSource.Batch<Q> batch = questions.next();
        pending.add(
            CompletableFuture.supplyAsync(
                () -> {
                  List<Row> rows = answers(batch.questions(), answer);
                  return new Block(rows, layout.body(rows, false));
                },
                workers));
        while (pending.size() > (batch.end() == QuestionSource.End.FULL ? 2 * threads : 0)) {
          Block done = await(pending.remove());
          terminal.print(done.text());
          messages.take(done.rows());
        }
        if (batch.end() == QuestionSource.End.LAST) {
          return batch.failure();
        }
        flushAt(batch.end());
      }
    } finally {
      workers.shutdownNow();
    }
  }

  /** Waits for a block, unless the command is cancelled; its workers are then stopped too. */
  private static Block await(CompletableFuture<Block> block) {
    try {
      return block.get();
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompletionException(e);
    }
  }

  private void flushAt(QuestionSource.End end) {
    if (end == QuestionSource.End.PAUSE) {
      // An object's line would otherwise stay open, for the comma before the next.
      terminal.print(format == Format.JSON ? "\n" : "");
      terminal.flush();
      messages.reportErrorsSoFar();
    }
  }

  private static <Q> List<Row> answers(List<Q> questions, Function<Q, List<Row>> answer) {
    List<Row> rows = new ArrayList<>(questions.size());
    for (Q question : questions) {
      rows.addAll(answer.apply(question));
    }
    return rows;
  }

  private void printSources(List<Row> rows) {
    Set<BoundSubstance> sources = new LinkedHashSet<>();
    for (Row row : rows) {
      BoundSubstance source = row.source();
      if (source != null && sources.add(source)) {
        Provenance.lines(source).forEach(terminal::paragraph);
      }
    }
  }

  /** A state in several phases has a column for the whole, and one for each phase. */
  private void printValueALine(Row row) {
    List<Row> lines = row.lines();
    Grid grid = new Grid(Collections.nCopies(3 + lines.size(), ""));
    for (int i = 0; i < columns.size(); i++) {
      DisplayUnits.Shown shown = columns.get(i);
      Column column = shown.column();
      List<Optional<Object>> values = new ArrayList<>();
      for (Row line : lines) {
        values.add(Optional.ofNullable(line.shown(i, shown)));
      }
      if (values.stream().anyMatch(Optional::isPresent) && !column.isPart()) {
        List<Object> cells = new ArrayList<>();
        cells.add(column.description());
        cells.add(column.isText() ? "" : column.key());
        cells.addAll(values);
        cells.add(shown.unit());
        grid.add(cells);
      }
    }
    grid.printTable(terminal);
  }

  private void explainAbsences() {
    for (String sentence : messages.absences()) {
      if (format == Format.TABLE) {
        terminal.paragraph(sentence);
      } else if (format == Format.CSV) {
        terminal.note(sentence);
      }
    }
  }
}
