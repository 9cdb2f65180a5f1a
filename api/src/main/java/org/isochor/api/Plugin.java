package org.isochor.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.report.Reproduction;

/**
 * The service that a plugin jar provides. Only {@link #models} is required.
 *
 * <p>The engine reads these resources of the provider's jar, under {@code META-INF/isochor/}:
 *
 * <ul>
 *   <li><i>provider class name</i>{@code .properties}: the plugin's {@code id}, its {@code
 *       version}, and the {@code api} version that it needs. If {@code models} lists the ids of its
 *       models, its code runs only when it is needed. {@code default.}<i>model id</i> gives a rank
 *       for {@link PropertyEngine#defaultModel};
 *   <li><i>model id</i>{@code .json}, then <i>model id</i>{@code .refitted.json}: parameter sets.
 * </ul>
 */
@FunctionalInterface
public interface Plugin {
  /** Returns the plugin's equations of state; there may be none. */
  List<Model> models();

  /**
   * Returns the models that build on other plugins' models. A {@link Model#variant} of one that was
   * looked up inherits its parameter sets, for the parameters that it keeps. If a base is missing,
   * that is reported as a problem of this plugin, and its other offers still load. The engine may
   * call this again when plugins are added.
   *
   * @param installed finds a model by {@code id} or {@code id@version}, or throws
   * @since 1.1
   */
  default List<Model> variants(Function<String, Model> installed) {
    return List.of();
  }

  /**
   * Returns substances beyond the bundled fluids, for which the plugin has parameter sets. The
   * engine asks only when a user's name for a fluid is not a bundled one's.
   *
   * @since 1.1
   */
  default List<Fluid> fluids() {
    return List.of();
  }

  /** Returns the procedures that users can run on their own data. */
  default List<Analysis> analyses() {
    return List.of();
  }

  /** Returns the readers of other programs' model files. */
  default List<ModelReader> modelReaders() {
    return List.of();
  }

  /**
   * Tests the claims of the plugin's paper, if it has one, and recomputes its tables and figures.
   */
  default Optional<Reproduction> reproduce(PropertyEngine engine) {
    return Optional.empty();
  }
}
