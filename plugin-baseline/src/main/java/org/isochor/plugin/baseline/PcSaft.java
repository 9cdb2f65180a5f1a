package org.isochor.plugin.baseline;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.log1p;
import static org.isochor.api.expr.Expr.sqrt;
import static org.isochor.api.expr.HardSpheres.contactValueLessOne;
import static org.isochor.api.expr.Terms.polynomial;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.HardSpheres;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Association;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** Perturbed-chain SAFT: hard chains, second-order dispersion, association and polar moments. */
final class PcSaft {
  private static final Expr ONE = Expr.of(1);

  private static final String MIXING_RULE =
      "the mean of sigma and epsilon_ij = (1 - kij) sqrt(epsilon_i epsilon_j); cross-association"
          + " by the mean of epsilon_AB and the geometric mean of kappa_AB sigma^3";

  /** The universal constants of the integral I1: a0, a1 and a2 for each power of eta. */
  private static final double[][] A = {
    {0.9105631445, -0.3084016918, -0.0906148351},
    {0.6361281449, 0.1860531159, 0.4527842806},
    {2.6861347891, -2.5030047259, 0.5962700728},
    {-26.547362491, 21.419793629, -1.7241829131},
    {97.759208784, -65.255885330, -4.1302112531},
    {-159.59154087, 83.318680481, 13.776631870},
    {91.297774084, -33.746922930, -8.6728470368}
  };

  /** Those of I2. */
  private static final double[][] B = {
    {0.7240946941, -0.5755498075, 0.0976883116},
    {2.2382791861, 0.6995095521, -0.2557574982},
    {-4.0025849485, 3.8925673390, -9.1558561530},
    {-21.003576815, -17.215471648, 20.642075974},
    {26.855641363, 192.67226447, -38.804430052},
    {206.55133841, -161.82646165, 93.626774077},
    {-355.60235612, -165.20769346, -29.666905585}
  };

  private final Model.Builder model = Model.builder("pc-saft");
  private final Expr m;
  private final Expr sigma;
  private final Expr epsilon;
  private final Expr kappa;
  private final Expr kij;
  private final Expr lij;
  private final Expr pairEpsilon;
  private final Expr pairKappa;
  private final Association sites;
  private final Multipoles multipoles;

  /** The temperature-dependent diameter of a segment. */
  private final Expr d;

  private PcSaft() {
    // The starting values follow the trend of the published sets with the fluid's constants.
    Expr chainStart = Expr.ifPositive(Expr.OMEGA, Expr.OMEGA.times(7).plus(1), ONE);
    Expr volumeStart = Expr.R.times(Expr.TC).over(Expr.PC.times(Expr.N_A)).times(0.09);
    m =
        model.parameter(
            Parameter.of("m", "1")
                .describedAs("segments in a chain")
                .positive()
                .inReducedUnits(1)
                .startingAt(chainStart));
    sigma =
        model.parameter(
            Parameter.diameter()
                .describedAs("segment diameter")
                .startingAt(volumeStart.times(chainStart.pow(-1.2)).pow(1.0 / 3)));
    epsilon =
        model.parameter(
            Parameter.wellDepth().startingAt(Expr.TC.times(0.77).times(chainStart.pow(-0.446))));
    kappa =
        model.parameter(Association.parameter("kappa_AB", "1", "association volume").byDefault(0));
    kij = model.binaryParameter(Parameter.kij());
    lij =
        model.binaryParameter(
            Parameter.of("lij", "1")
                .describedAs("reduces the pair's sigma in the dispersion")
                .between(-1, 1)
                .fixed());
    pairEpsilon =
        model.binaryParameter(
            Association.parameter("epsilon_ij", "K", "the pair's well depth, if above 0"));
    pairKappa =
        model.binaryParameter(
            Association.parameter("kappa_AB_ij", "1", "the pair's association volume, if above 0"));
    sites = new Association(model, kappa);
    multipoles = new Multipoles(model, m, sigma, epsilon);
    d = model.term("d", sigma.times(ONE.minus(exp(epsilon.over(Expr.T).times(-3)).times(0.12))));
  }

  static Model model() {
    return new PcSaft().build();
  }

  private Model build() {
    Expr eta = Terms.packingFraction(d).times(m);
    Expr beta = epsilon.over(Expr.T);
    Expr first = Terms.reducedDensity(sigma).times(m.pow(2).times(beta));
    Expr hardChain = model.term("hard_chain", hardChain(eta));
    Expr dispersion = model.term("dispersion", dispersion(m, eta, first, first.times(beta)));
    Expr bondingVolume =
        contactValueLessOne(eta).plus(1).times(Expr.N_A.times(kappa.times(sigma.pow(3))));
    Expr association = model.term("association", sites.ofPureFluid(bondingVolume));
    HardSpheres spheres = new HardSpheres(m, d);
    Expr polar = multipoles.energy(spheres.packingFraction());
    MixtureEnergy mixture =
        new MixtureEnergy(
            mixture(spheres).plus(polar), Optional.of(spheres.closePackedDensity()), MIXING_RULE);
    return model
        .description("Perturbed-chain SAFT, with association and polar terms")
        .cite(
            Citation.of(
                "J. Gross and G. Sadowski, Ind. Eng. Chem. Res. 40 (2001) 1244",
                "10.1021/ie0003887"))
        .cite(Citation.of("J. Gross and G. Sadowski (2002), on association", "10.1021/ie010954d"))
        .cite(Citation.of("J. Gross, AIChE J. 51 (2005) 2556, on quadrupoles", "10.1002/aic.10502"))
        .cite(Citation.of("J. Gross and J. Vrabec (2006), on dipoles", "10.1002/aic.10683"))
        .cite(
            Citation.of(
                "J. Vrabec and J. Gross, J. Phys. Chem. B 112 (2008) 51, on dipoles with quadrupoles",
                "10.1021/jp072619u"))
        .alphar(hardChain.plus(dispersion).plus(association).plus(polar))
        .densityLimit(Terms.closePackedDensity(d).over(m))
        .mixture(mixture)
        .range(Bound.MAX_DENSITY, Expr.of(3 / Math.PI).over(Expr.N_A.times(sigma.pow(3)).times(m)))
        .pin(PinnedValue.of("propane", 400, 7000, 9187913.5066187).forSet("published"))
        // CoolProp's own test value.
        .pin(
            PinnedValue.of("toluene", 320, 9033.11435970623, 101325)
                .forSet("published")
                .within(1e-5))
        .build();
  }

  private Expr hardChain(Expr eta) {
    return m.times(Terms.carnahanStarling(eta))
        .minus(m.minus(1).times(log1p(contactValueLessOne(eta))));
  }

  private Expr mixture(HardSpheres spheres) {
    Expr meanM = sum(i -> i.x().times(i.of(m)));
    Expr chains =
        sum(i -> i.x().times(i.of(m.minus(1))).times(log1p(spheres.contactValueLessOne(i, i))));
    Expr dispersion = dispersion(meanM, spheres.packingFraction(), pairMoment(1), pairMoment(2));
    Expr association =
        sites.ofMixture((a, b) -> a.plus(b).over(2), (i, j) -> bondingVolume(spheres, i, j));
    return model
        .term("mixture_hard_chain", spheres.energy().minus(chains))
        .plus(model.term("mixture_dispersion", dispersion))
        .plus(model.term("mixture_association", association));
  }

  private Expr bondingVolume(HardSpheres spheres, Component i, Component j) {
    Expr kappaIj = sites.crossVolume(i, j, pairKappa, i.of(sqrt(kappa)).times(j.of(sqrt(kappa))));
    Expr rootOfVolume = sqrt(Expr.N_A.times(sigma.pow(3)));
    return spheres
        .contactValueLessOne(i, j)
        .plus(1)
        .times(kappaIj.times(i.of(rootOfVolume)).times(j.of(rootOfVolume)));
  }

  /** Returns the number density times the mean of m^2 (epsilon/kT)^n sigma^3 over all pairs. */
  private Expr pairMoment(int n) {
    Expr mean =
        sum(
            (i, j) -> {
              Expr sigmaIj = i.of(sigma).plus(j.of(sigma)).over(2).times(ONE.minus(i.pair(j, lij)));
              Expr epsilonIj =
                  i.pairOr(j, pairEpsilon, sqrt(i.of(epsilon)).times(sqrt(j.of(epsilon))))
                      .times(ONE.minus(i.pair(j, kij)));
              return i.x()
                  .times(j.x())
                  .times(i.of(m))
                  .times(j.of(m))
                  .times(epsilonIj.pow(n))
                  .times(sigmaIj.pow(3));
            });
    return mean.times(Expr.RHO).times(Expr.N_A).over(Expr.T.pow(n));
  }

  private static Expr dispersion(Expr m, Expr eta, Expr first, Expr second) {
    Expr inverseC1 =
        m.times(polynomial(eta, 0, 8, -2).over(ONE.minus(eta).pow(4)))
            .plus(
                ONE.minus(m)
                    .times(polynomial(eta, 0, 20, -27, 12, -2))
                    .over(ONE.minus(eta).times(Expr.of(2).minus(eta)).pow(2)))
            .plus(1);
    Expr i1 = integral(A, m, eta);
    Expr i2 = integral(B, m, eta);
    return i1.times(first).times(2).plus(m.times(i2).over(inverseC1).times(second)).times(-Math.PI);
  }

  private static Expr integral(double[][] constants, Expr m, Expr eta) {
    Expr m1 = m.minus(1).over(m);
    Expr m2 = m1.times(m.minus(2).over(m));
    List<Expr> coefficients = new ArrayList<>();
    for (double[] c : constants) {
      coefficients.add(m1.times(c[1]).plus(m2.times(c[2])).plus(c[0]));
    }
    return polynomial(eta, coefficients);
  }
}
