package org.isochor.engine.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;

/**
 * What a saved fit must hold of a model that was read from a file. It is remembered from the
 * reading, because the file may have changed or gone by the time of saving.
 *
 * @param file the file that defines the equation, unless a plugin does
 * @param fluidAdded whether a saved fit, and not the equation itself, tied the model to its fluid
 * @param components the fluids of a saved mixture that the user defined
 */
record Provenance(Optional<ModelFile> file, boolean fluidAdded, List<Fluid> components) {
  Provenance(Optional<ModelFile> file, boolean fluidAdded) {
    this(file, fluidAdded, List.of());
  }

  /** A file's name, without its folder, and its text. */
  record ModelFile(String name, String text) {}

  private static final Provenance NONE = new Provenance(Optional.empty(), false);
  private static final Map<Model, Provenance> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  static Provenance of(Model model) {
    return KNOWN.getOrDefault(model, NONE);
  }

  void rememberFor(Model model) {
    KNOWN.put(model, this);
  }
}
