package org.isochor.api;

import java.util.List;
import java.util.function.Function;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.isochor.api.report.Report;

/** A paper's procedure: data in, tables and charts out. */
public interface Analysis {
  /**
   * A setting of an analysis.
   *
   * @param name its name, as in {@code name=value} on the command line
   * @param defaultValue its value when not given; may be empty
   * @param description what it does
   */
  record Option(String name, String defaultValue, String description) {}

  /** What an analysis runs on. Implemented by the engine alone. */
  interface Input {
    PropertyEngine engine();

    /** Returns the user's fluid; an {@code InvalidInputException} if none was named. */
    Fluid fluid();

    /** Returns whether the user named a fluid. */
    boolean hasFluid();

    /** Returns the user's data; empty if none was given, for the analysis to choose its own. */
    List<DataSet> data();

    /** Returns a declared option's value or default. */
    String option(String name);

    /** Returns an option as a number, converted to the given SI unit; a bare number is SI. */
    double number(String name, String unit);

    /**
     * Returns the user's fluid, or the one of this name if the user named none.
     *
     * @since 1.1
     */
    default Fluid fluidOr(String name) {
      return hasFluid() ? fluid() : engine().fluid(name);
    }

    /**
     * Returns an option that must be one of the given words; an {@code UnknownNameException} that
     * lists them if it is not.
     *
     * @since 1.1
     */
    default String oneOf(String name, String... allowed) {
      String value = option(name);
      if (!List.of(allowed).contains(value)) {
        throw new UnknownNameException("value of " + name, value, List.of(allowed));
      }
      return value;
    }
  }

  /**
   * Returns the analysis that runs a procedure, with this id, description and options.
   *
   * @since 1.1
   */
  static Analysis of(
      String id, String description, Function<Input, Report> procedure, Option... options) {
    record Declared(
        String id, String description, Function<Input, Report> procedure, List<Option> options)
        implements Analysis {
      @Override
      public Report run(Input input) {
        return procedure.apply(input);
      }
    }
    return new Declared(id, description, procedure, List.of(options));
  }

  /** Returns a name that is unique among all plugins; by custom it starts with the plugin's id. */
  String id();

  /** Says in one line what the analysis does and what data it needs. */
  String description();

  /** Returns the settings that {@link Input#option} can be asked for. */
  default List<Option> options() {
    return List.of();
  }

  /**
   * Runs the procedure. Data or options that it cannot use are an {@code InvalidInputException}.
   */
  Report run(Input input);
}
