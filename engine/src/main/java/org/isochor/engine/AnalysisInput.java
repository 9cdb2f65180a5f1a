package org.isochor.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.Analysis;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;
import org.isochor.api.unit.Unit;
import org.jspecify.annotations.Nullable;

/** What the user gave an analysis, with the defaults of the options that they left out. */
final class AnalysisInput implements Analysis.Input {
  private final PropertyEngine engine;
  private final String id;
  private final @Nullable Fluid fluid;
  private final List<DataSet> data;
  private final Map<String, String> options = new LinkedHashMap<>();

  AnalysisInput(
      PropertyEngine engine,
      Analysis analysis,
      @Nullable Fluid fluid,
      List<DataSet> data,
      Map<String, String> given) {
    this.engine = engine;
    this.id = analysis.id();
    this.fluid = fluid;
    this.data = List.copyOf(data);
    for (Analysis.Option option : analysis.options()) {
      options.put(option.name(), option.defaultValue());
    }
    given.forEach(
        (name, value) -> {
          if (options.replace(name, value) == null) {
            throw unknown(name);
          }
        });
  }

  @Override
  public PropertyEngine engine() {
    return engine;
  }

  @Override
  public Fluid fluid() {
    if (fluid == null) {
      throw new InvalidInputException("The analysis " + id + " needs a fluid");
    }
    return fluid;
  }

  @Override
  public boolean hasFluid() {
    return fluid != null;
  }

  @Override
  public List<DataSet> data() {
    return data;
  }

  @Override
  public String option(String name) {
    String value = options.get(name);
    if (value == null) {
      throw unknown(name);
    }
    return value;
  }

  @Override
  public double number(String name, String unit) {
    String text = option(name);
    if (text.isBlank()) {
      throw new InvalidInputException("The analysis " + id + " needs a value for " + name);
    }
    try {
      return fluid == null
          ? Unit.read(text, Unit.parse(unit))
          : Unit.read(text, Unit.parse(unit), fluid.molarMass());
    } catch (InvalidInputException e) {
      throw new InvalidInputException("Option " + name + " of " + id + ": " + e.getMessage(), e);
    }
  }

  private UnknownNameException unknown(String name) {
    return new UnknownNameException("option of " + id, name, options.keySet());
  }
}
