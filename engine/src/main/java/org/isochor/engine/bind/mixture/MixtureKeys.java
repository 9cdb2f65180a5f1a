package org.isochor.engine.bind.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.TransportParameters;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.fluids.Mixtures;
import org.isochor.engine.mixture.surface.ParameterSlot;

/** Reads and writes the keys of a mixture's values: kij.methane.ethane and methane.sigma. */
public final class MixtureKeys {
  private final ModelChoice choice;
  private final Mixture mixture;
  private final List<Fluid> fluids;

  public MixtureKeys(ModelChoice choice, Mixture mixture) {
    this.choice = choice;
    this.mixture = mixture;
    fluids = mixture.components();
  }

  /**
   * Returns the values that a key stands for, with pairs in the mixture's order. A bare name stands
   * for every pair's, or for that of every component that has the main model.
   */
  public List<ParameterSlot> slots(String key) {
    Parameter parameter = choice.parameter(key);
    String name = parameter.name();
    if (!key.equals(name)) {
      ParameterSlot slot = slot(key);
      return List.of(
          new ParameterSlot(
              name, Math.min(slot.first(), slot.second()), Math.max(slot.first(), slot.second())));
    }
    boolean pure =
        choice.model().parameters().contains(parameter)
            || TransportParameters.named(name).isPresent();
    List<ParameterSlot> slots = new ArrayList<>();
    for (int i = 0; i < fluids.size(); i++) {
      if (pure && choiceOf(i).model().equals(choice.model())) {
        slots.add(new ParameterSlot(name, i, i));
      }
      for (int j = i + 1; j < fluids.size() && !pure; j++) {
        slots.add(new ParameterSlot(name, i, j));
      }
    }
    return slots;
  }

  /** Reads a key that names a component, or a pair in the key's own order. */
  ParameterSlot slot(String key) {
    String name = choice.parameter(key).name();
    if (!key.startsWith(name + ".")) {
      int i = position(key.substring(0, key.length() - name.length() - 1), key);
      return new ParameterSlot(name, i, i);
    }
    // A name may hold a dot itself.
    String names = key.substring(name.length() + 1);
    for (int dot = names.indexOf('.'); dot >= 0; dot = names.indexOf('.', dot + 1)) {
      if (find(names.substring(0, dot)) >= 0 || dot == names.lastIndexOf('.')) {
        int i = position(names.substring(0, dot), key);
        int j = position(names.substring(dot + 1), key);
        if (i != j) {
          return new ParameterSlot(name, i, j);
        }
      }
    }
    throw new InvalidInputException(
        "%s must name two different components, as in %s.%s.%s"
            .formatted(key, name, fluids.get(0), fluids.get(1)));
  }

  /** Returns the key that names one value in full. */
  public String of(ParameterSlot slot) {
    String first = fluids.get(slot.first()).name();
    return slot.isBinary()
        ? String.join(".", slot.name(), first, fluids.get(slot.second()).name())
        : first + "." + slot.name();
  }

  public Parameter declared(ParameterSlot slot) {
    return slot.isBinary()
        ? choice.parameter(of(slot))
        : choiceOf(slot.first()).model().parameter(slot.name());
  }

  /** Returns the model that was chosen for a component. */
  public ModelChoice choiceOf(int component) {
    return choice.componentModels().entrySet().stream()
        .filter(own -> find(own.getKey()) == component)
        .map(Map.Entry::getValue)
        .reduce(choice, (earlier, later) -> later);
  }

  /** Returns the position of the component that has a name, or -1. */
  int find(String name) {
    for (int i = 0; i < fluids.size(); i++) {
      if (Fluids.isNameOf(fluids.get(i), name)) {
        return i;
      }
    }
    // The shorthand of -f, such as C3.
    return Mixtures.named(name).map(fluids::indexOf).orElse(-1);
  }

  int position(String name, String key) {
    int i = find(name);
    if (i < 0) {
      throw new InvalidInputException(
          (key.equals(name) ? "" : key + ": ")
              + "'"
              + name
              + "' is not a component of "
              + mixture.name());
    }
    return i;
  }
}
