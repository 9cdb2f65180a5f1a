package org.isochor.engine.formula;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;

/**
 * All that a formula file can reach outside itself.
 *
 * @param models finds an installed model by its id, and never a file
 * @param fluids finds a bundled fluid by name
 * @param inheritance gives a variant, the first argument, the parameter sets of its base
 */
public record Installation(
    Function<String, ModelChoice> models,
    Function<String, Fluid> fluids,
    BinaryOperator<ModelChoice> inheritance) {}
