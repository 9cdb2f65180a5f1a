package org.isochor.plugin.saft;

import static org.isochor.api.expr.Component.sum;

import java.util.Optional;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.HardSpheres;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** SAFT for chains of Mie segments: hard spheres, dispersion to third order, chain, association. */
final class SaftVrMie {
  private static final String MIXING_RULE =
      "the mean of sigma, the geometric means of lambda - 3, and that of epsilon sigma^3 times"
          + " 1 - kij; cross-association by the geometric mean of epsilon_AB";

  /**
   * The reduced density of segments at which the range ends, beyond any liquid at its triple point.
   */
  private static final double DENSEST = 1.1;

  private final Model.Builder model = Model.builder("saft-vr-mie");
  private final Expr m;
  private final MiePotential mie;
  private final Expr d;
  private final Segments segments;
  private final MieAssociation sites;

  private SaftVrMie() {
    // The starting values follow the trend of the published sets with the fluid's constants.
    Expr omega = Expr.ifPositive(Expr.OMEGA, Expr.OMEGA, Expr.of(0));
    Expr chainStart = omega.times(4).plus(1);
    Expr volumeStart = Expr.R.times(Expr.TC).over(Expr.PC.times(Expr.N_A)).times(0.092);
    m =
        model.parameter(
            Parameter.of("m", "1")
                .describedAs("segments in a chain")
                .positive()
                .inReducedUnits(1)
                .startingAt(chainStart));
    Expr sigma =
        model.parameter(
            Parameter.diameter()
                .describedAs("segment diameter")
                .startingAt(volumeStart.times(chainStart.pow(-1.2)).pow(1.0 / 3)));
    Expr epsilon =
        model.parameter(
            Parameter.wellDepth().startingAt(Expr.TC.times(0.79).times(chainStart.pow(-0.2))));
    Expr lambdaR =
        model.parameter(
            exponent("lambda_r", "repulsive", 6.5)
                .inReducedUnits(12)
                .startingAt(omega.times(13).plus(12)));
    Expr lambdaA = model.parameter(exponent("lambda_a", "attractive", 4.1).byDefault(6).fixed());
    mie = new MiePotential(sigma, epsilon, lambdaR, lambdaA);
    d = model.term("d", mie.diameter());
    segments = new Segments(model, m, mie, d);
    sites = new MieAssociation(model);
  }

  private static Parameter exponent(String name, String kind, double least) {
    return Parameter.of(name, "1").describedAs(kind + " exponent").between(least, 100);
  }

  static Model model() {
    return new SaftVrMie().build();
  }

  private Model build() {
    Expr segmentVolume = Expr.N_A.times(mie.sigma().pow(3)).times(m);
    return model
        .description("SAFT for chains of Mie segments, with association")
        .cite(
            Citation.of(
                "T. Lafitte, A. Apostolakou, C. Avendaño, A. Galindo, C. S. Adjiman, E. A. Müller"
                    + " and G. Jackson, J. Chem. Phys. 139 (2013) 154504",
                "10.1063/1.4819786"))
        .cite(
            Citation.of(
                "S. Dufal, T. Lafitte, A. J. Haslam, A. Galindo, G. N. I. Clark, C. Vega and"
                    + " G. Jackson, Mol. Phys. 113 (2015) 948, on association",
                "10.1080/00268976.2015.1029027"))
        .alphar(pureFluid())
        // By sigma and not by d, for soon after that the pressure of a soft potential turns down.
        .densityLimit(Terms.closePackedDensity(mie.sigma()).over(m))
        .mixture(
            new MixtureEnergy(
                mixture(),
                Optional.of(new HardSpheres(m, mie.sigma()).closePackedDensity()),
                MIXING_RULE))
        .range(Bound.MAX_DENSITY, Expr.of(DENSEST).over(segmentVolume))
        .range(Bound.MAX_TEMPERATURE, mie.epsilon().times(sites.greatestReducedTemperature()))
        .pin(PinnedValue.of("ethane", 350, 12000, 24133222.321972).forSet("published"))
        .build();
  }

  private Expr pureFluid() {
    Expr eta = Terms.packingFraction(d).times(m);
    Expr rhoStar = Terms.reducedDensity(mie.sigma()).times(m);
    Perturbation pair =
        new Perturbation(
            mie, d, Expr.RHO.times(Expr.N_A).times(m), eta, rhoStar.times(Math.PI / 6));
    Expr dispersion =
        model
            .term("a1", pair.a1())
            .plus(model.term("a2", pair.a2()))
            .plus(model.term("a3", pair.a3()));
    return model
        .term("hard_sphere", m.times(Terms.carnahanStarling(eta)))
        .plus(model.term("dispersion", m.times(dispersion)))
        .plus(model.term("chain", Expr.of(1).minus(m).times(pair.lnG())))
        .plus(model.term("association", sites.ofPureFluid(mie, d, eta, rhoStar)));
  }

  private Expr mixture() {
    Expr dispersion =
        segments.perMolecule(
            (i, j) -> {
              Perturbation pair = segments.perturbation(i, j);
              return pair.a1().plus(pair.a2()).plus(pair.a3());
            });
    Expr chain =
        sum(i -> i.x().times(i.of(Expr.of(1).minus(m))).times(segments.perturbation(i, i).lnG()));
    return model
        .term("mixture_hard_sphere", segments.spheres().energy())
        .plus(model.term("mixture_dispersion", dispersion))
        .plus(model.term("mixture_chain", chain))
        .plus(model.term("mixture_association", sites.ofMixture(segments)));
  }
}
