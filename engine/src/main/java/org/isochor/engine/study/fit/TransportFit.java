package org.isochor.engine.study.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.IsochorException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.Substance;
import org.isochor.api.model.TransportParameters;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.engine.bind.Binder;
import org.isochor.engine.study.scoring.FluidPredictor;
import org.isochor.engine.study.scoring.Measurement;
import org.isochor.engine.study.scoring.Selection;
import org.isochor.engine.study.scoring.TransportData;

/** Prepares a fit of the transport constants, which a model does not list among its parameters. */
final class TransportFit {
  private static final List<Property> PROPERTIES =
      List.of(Property.VISCOSITY, Property.THERMAL_CONDUCTIVITY);

  private TransportFit() {}

  /** Returns whether a user's data have a transport property to fit, and no other. */
  static boolean holdNothingElse(List<DataSet> data, Substance substance) {
    return !TransportData.heldBy(data).isEmpty()
        && TransportData.areAll(Selection.of(data, substance, List.of()).quantities());
  }

  /** Returns the constants that are free by default when only transport properties are fitted. */
  static List<String> usualKeys(List<Quantity> quantities, Substance substance) {
    List<String> keys =
        quantities.stream()
            .flatMap(quantity -> constants(Property.ofKey(quantity.key())).stream())
            .filter(Parameter::isFree)
            .map(Parameter::name)
            .toList();
    if (substance instanceof Mixture) {
      throw new InvalidInputException(
          "Transport constants belong to the components: name those to fit, as in --free %s.%s"
              .formatted(substance.components().get(0).name(), keys.get(0)));
    }
    return keys;
  }

  /**
   * Returns the choice with all the constants of each property of which one is free. The fitted set
   * then holds them too, and does not depend on the bundled ones staying as they are.
   */
  static ModelChoice withConstants(
      PropertyEngine engine, ModelChoice choice, Substance substance, List<FreeParameter> free) {
    ModelChoice complete = choice;
    List<Fluid> fluids = substance.components();
    for (int i = 0; i < fluids.size(); i++) {
      String prefix = substance instanceof Mixture ? fluids.get(i).name() + "." : "";
      for (Property property : PROPERTIES) {
        if (!freed(property, prefix, free).isEmpty()) {
          BoundFluid bound =
              substance instanceof Mixture mixture
                  ? engine.bindMixture(choice, mixture).components().get(i)
                  : new FluidSubject(choice, fluids.get(i)).start(engine, List.of());
          for (Map.Entry<String, Double> value :
              Binder.transportOf(bound).startingValues(property).entrySet()) {
            complete = complete.with(prefix + value.getKey(), value.getValue());
          }
        }
      }
    }
    return complete;
  }

  /**
   * Returns the start with each series that is fitted made to end where its data do. Refuses a free
   * constant that no datum depends on, which the fit would report as if it had found it.
   */
  static BoundSubstance reachingTheData(
      BoundSubstance start, List<FreeParameter> free, Selection selection) {
    if (!(start instanceof BoundFluid fluid)) {
      return start;
    }
    Map<String, Double> limits = new LinkedHashMap<>();
    for (Property property : PROPERTIES) {
      List<Parameter> freed = freed(property, "", free);
      List<Measurement> data = selection.measurements().of(Quantity.ofKey(property.key()));
      if (!freed.isEmpty() && data.isEmpty()) {
        throw new InvalidInputException(
            "%s is free, but no %s is fitted: name it (--properties %s)"
                .formatted(freed.get(0), property.key(), property.key()));
      }
      if (!freed.isEmpty()) {
        Set<String> names = freed.stream().map(Parameter::name).collect(Collectors.toSet());
        limits.putAll(Binder.transportOf(fluid).limits(property, names, states(fluid, data)));
      }
    }
    return limits.isEmpty() ? start : fluid.with(limits);
  }

  private static List<State> states(BoundFluid fluid, List<Measurement> data) {
    FluidPredictor model = new FluidPredictor(fluid.exact());
    List<State> states = new ArrayList<>();
    for (Measurement measurement : data) {
      try {
        double density = model.density(measurement.condition());
        states.add(
            fluid.state(
                Property.TEMPERATURE,
                measurement.temperature(),
                Property.DENSITY,
                density,
                Branch.HOMOGENEOUS));
      } catch (IsochorException failure) {
        // The fit reports this point.
      }
    }
    return states;
  }

  private static List<Parameter> constants(Property property) {
    return property == Property.VISCOSITY
        ? TransportParameters.viscosity()
        : TransportParameters.conductivity();
  }

  private static List<Parameter> freed(Property property, String prefix, List<FreeParameter> free) {
    return constants(property).stream()
        .filter(constant -> free.stream().anyMatch(p -> p.name().equals(prefix + constant.name())))
        .toList();
  }
}
