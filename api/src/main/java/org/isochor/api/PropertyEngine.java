package org.isochor.api;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.data.DataColumn;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.InputRows;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.model.Basis;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.model.Substance;
import org.isochor.api.report.Report;
import org.isochor.api.study.CheckReport;
import org.isochor.api.study.Comparer;
import org.isochor.api.study.Fitter;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.jspecify.annotations.Nullable;

/**
 * Finds models and fluids, binds them, reads data, fits and compares. Immutable and thread-safe.
 * Implemented by the engine alone; later releases may add methods.
 *
 * <pre>{@code
 * BoundFluid argon = PropertyEngine.load().bind("peng-robinson", "argon");
 * double rho = argon.state(TEMPERATURE, 120, PRESSURE, 1e6).density();
 * }</pre>
 */
public interface PropertyEngine {
  /** Returns the engine, with the plugins on the module path or class path. */
  static PropertyEngine load() {
    return ServiceLoader.load(PropertyEngine.class, PropertyEngine.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No engine found: add org.isochor:isochor-engine to the module path or class path"));
  }

  /** Returns an engine that also has a jar, or the jars of a folder. A jar is trusted code. */
  PropertyEngine withPlugins(Path jarOrFolder);

  /** Returns an engine that also has a plugin built in code. */
  PropertyEngine withPlugin(Plugin plugin);

  /**
   * Returns an engine that also finds these fluids by name. The names of bundled fluids keep their
   * meaning.
   *
   * @since 1.1
   */
  PropertyEngine withFluids(List<Fluid> fluids);

  /**
   * Returns an engine that takes no reference for a path, so that {@link #model} and {@link
   * #substance} may be given text from strangers. Methods that take a {@code Path} work as before.
   *
   * @since 1.1
   */
  PropertyEngine withoutFiles();

  /** Returns the plugins that were loaded. */
  List<PluginInfo> plugins();

  /**
   * Returns, for each plugin that could not be loaded, its name and the cause. The code of a plugin
   * that lists its models in its metadata is not tried until it is needed, as by {@link #plugins}.
   */
  List<String> pluginProblems();

  /** Returns every plugin's models, each with no set named. */
  List<ModelChoice> models();

  /**
   * Finds a model by {@code id}, {@code id:set}, {@code id@version} or {@code id@version:set}; or
   * reads the file of that path: a formula, a saved fit, a format that a plugin reads, or
   * parameters of FeOs or Clapeyron.jl, of which {@code +} joins several.
   */
  ModelChoice model(String reference);

  /**
   * Reads the text of a formula file, a saved fit or a format that a plugin reads, and touches no
   * file. The name stands for the file's in the label and in messages. Keep the result: it holds
   * the compiled code.
   *
   * @since 1.1
   */
  ModelChoice readModel(String name, String text);

  /**
   * Returns the best model for a substance: of those that plugins declare as defaults, the one with
   * the highest rank that can be bound for it. Throws a {@code MissingParametersException} if none
   * can.
   *
   * @since 1.1
   */
  ModelChoice defaultModel(Substance substance);

  /** Returns the bundled fluids. */
  List<Fluid> fluids();

  /**
   * Returns the mixtures that have names: air and the refrigerant blends.
   *
   * @since 1.1
   */
  List<Mixture> blends();

  /**
   * Finds a fluid by name, formula or CAS number in any letter case, or {@code reduced}; or defines
   * one, as in {@code Tc=150.7K,pc=4.86MPa,omega=0,M=39.95g/mol}.
   */
  Fluid fluid(String reference);

  /**
   * Gives each parameter of a model its value for a fluid, or throws a {@code
   * MissingParametersException}. Keep the result: it learns its phase diagram as it is used.
   */
  BoundFluid bind(ModelChoice model, Fluid fluid);

  /** Binds what {@link #model} and {@link #fluid} find. */
  default BoundFluid bind(String model, String fluid) {
    ModelChoice choice = model(model);
    return bind(choice, knowingFluidsOf(choice).fluid(fluid));
  }

  /**
   * Binds the {@link #defaultModel} for what {@link #fluid} finds.
   *
   * @since 1.1
   */
  default BoundFluid bind(String fluid) {
    Fluid found = fluid(fluid);
    return bind(defaultModel(found), found);
  }

  /**
   * Finds a pure fluid as {@link #fluid} does, or reads a mixture: {@code R410A}; {@code
   * methane:0.9,ethane:0.1}; {@code methane,ethane}, whose composition is open; or the path of a
   * file of components and amounts. Amounts are by mole unless they say otherwise, as {@code 90wt%}
   * does.
   *
   * @since 1.1
   */
  Substance substance(String reference);

  /**
   * Does the same with amounts on a basis, and fails if they state another.
   *
   * @since 1.1
   */
  Substance substance(String reference, Basis basis);

  /**
   * Reads what {@link #substance(String)} does, and fails if that is a pure fluid.
   *
   * @since 1.1
   */
  Mixture mixture(String reference);

  /**
   * Binds a model for a pure fluid or for a mixture.
   *
   * @since 1.1
   */
  default BoundSubstance bindSubstance(ModelChoice model, Substance substance) {
    return substance instanceof Mixture mixture
        ? bindMixture(model, mixture)
        : bind(model, (Fluid) substance);
  }

  /**
   * Binds a model for every component and pair of a mixture. A model with no equation for mixtures
   * of its own mixes by corresponding states.
   *
   * @since 1.1
   */
  BoundMixture bindMixture(ModelChoice model, Mixture mixture);

  /**
   * Binds what {@link #model} and {@link #mixture} find.
   *
   * @since 1.1
   */
  default BoundMixture bindMixture(String model, String mixture) {
    ModelChoice choice = model(model);
    return bindMixture(choice, knowingFluidsOf(choice).mixture(mixture));
  }

  private PropertyEngine knowingFluidsOf(ModelChoice model) {
    return model.source().isEmpty() ? this : withFluids(model.source().get().fluids());
  }

  /**
   * Binds the {@link #defaultModel} for what {@link #mixture} finds.
   *
   * @since 1.1
   */
  default BoundMixture bindMixture(String mixture) {
    Mixture found = mixture(mixture);
    return bindMixture(defaultModel(found), found);
  }

  /** Saves a bound fluid's parameters atomically, as JSON that {@link #model} reads back. */
  void save(BoundFluid fluid, Path file);

  /**
   * Does the same for a pure fluid or a mixture. A mixture's file holds the values of its
   * components and pairs, but no composition, and leaves any other fluid to the model's own sets.
   *
   * @since 1.1
   */
  void save(BoundSubstance bound, Path file);

  /**
   * Returns the text that {@code save} writes, which {@link #readModel} reads back.
   *
   * @since 1.1
   */
  String savedText(BoundSubstance bound);

  /** Compiles a formula in one variable, in the arithmetic of formula files. */
  DoubleUnaryOperator function(String formula, String variable);

  /** Returns the tables that ship for a fluid; none for most. */
  List<DataSet> bundledData(Fluid fluid);

  /**
   * Returns the tables that {@link #compare} and {@link #fit} use when given no data: the bundled
   * ones, or else ones computed now from the {@link #defaultModel}, if that is an equation made for
   * this fluid alone. For two components they are tie lines and densities, if that model has
   * multi-fluid functions that were fitted to measurements of the pair. Anything else has none.
   *
   * @since 1.1
   */
  List<DataSet> referenceData(Substance substance);

  /**
   * Returns a fluid's bundled {@linkplain org.isochor.api.model.TransportParameters transport
   * constants}: a set for each property that it has them of, named by the property's key. A set's
   * deviation, if it has one, was measured on states left out of the fit.
   *
   * @since 1.1
   */
  List<ParameterSet> transportSets(Fluid fluid);

  /** Reads delimited text, a workbook, a NIST WebBook export or ThermoML. */
  DataSet readData(Path file, Fluid fluid, ReadOptions options);

  /** Reads data from a stream, such as a plugin's resource, and leaves the stream open. */
  DataSet readData(String name, InputStream content, Fluid fluid, ReadOptions options);

  /**
   * Reads data on a pure fluid or a mixture. Of a file that holds several mixtures it reads this
   * one, in whichever order the file has its components, and lists the others in the notes.
   *
   * @since 1.1
   */
  DataSet readData(Path file, Substance substance, ReadOptions options);

  /**
   * Does the same from a stream, and leaves the stream open.
   *
   * @since 1.1
   */
  DataSet readData(String name, InputStream content, Substance substance, ReadOptions options);

  /**
   * Returns the columns of a table of data, as {@code readData} takes them, even if it refuses a
   * heading or a row. ThermoML has none.
   *
   * @since 1.1
   */
  List<DataColumn> readColumns(
      String name, InputStream content, Substance substance, ReadOptions options);

  /** Streams delimited text of states to compute. A column headed by a bare symbol is SI. */
  InputRows readInputs(String name, InputStream content, Fluid fluid, ReadOptions options);

  /**
   * Does the same for a pure fluid or a mixture, whose amounts columns such as {@code x_methane} or
   * {@code methane (mass%)} may give.
   *
   * @since 1.1
   */
  InputRows readInputs(String name, InputStream content, Substance substance, ReadOptions options);

  /**
   * Reads a mixture's binary parameters from delimited text, for {@link
   * ModelChoice#withBinaryOverrides}. The file lists pairs under headings such as {@code
   * component,component,kij,source}, or is a square matrix. Values are SI. Pairs with other fluids
   * are passed over.
   *
   * @since 1.1
   */
  List<BinarySet> readBinarySets(Path file, ModelChoice model, Mixture mixture);

  /** Starts a comparison of models for a fluid. */
  Comparer compare(Fluid fluid);

  /**
   * Starts a comparison for a fluid or a mixture, whose composition may be left to the data.
   *
   * @since 1.1
   */
  Comparer compare(Substance substance);

  /** Starts a fit of a model's parameters for a fluid. */
  Fitter fit(ModelChoice model, Fluid fluid);

  /**
   * Starts a fit for a pure fluid or a mixture, whose composition may be open.
   *
   * @since 1.1
   */
  Fitter fit(ModelChoice model, Substance substance);

  /** Runs the analysis of that id. The fluid may be null for one that needs none. */
  Report analyse(String id, @Nullable Fluid fluid, List<DataSet> data, Map<String, String> options);

  /**
   * Runs the conformance kit on a model, for the fluids that it has parameters for. If the model
   * has its own equation for mixtures, the first report ends with the checks of that.
   */
  List<CheckReport> check(ModelChoice model);

  /** Runs the conformance kit on a model for one fluid. */
  CheckReport check(ModelChoice model, Fluid fluid);

  /**
   * Checks how a model mixes these components. An open composition stands for equal amounts.
   *
   * @since 1.1
   */
  CheckReport checkMixture(ModelChoice model, Mixture mixture);
}
