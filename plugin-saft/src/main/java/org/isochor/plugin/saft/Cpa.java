package org.isochor.plugin.saft;

import static org.isochor.api.expr.Component.sum;
import static org.isochor.api.expr.Expr.R;
import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.isochor.api.expr.Expr.ifPositive;
import static org.isochor.api.expr.Expr.sqrt;

import java.util.Optional;
import org.isochor.api.expr.Component;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.HardSpheres;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Association;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Caveat;
import org.isochor.api.model.Citation;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** Cubic plus association: Soave's equation and Wertheim's term. With no set it is Soave's. */
final class Cpa {
  private static final Expr ONE = Expr.of(1);
  private static final double OMEGA_A = 1 / (9 * (Math.cbrt(2) - 1));
  private static final double OMEGA_B = (Math.cbrt(2) - 1) / 3;

  /** Below this c1, alpha has no minimum under 10,000 Tc. */
  private static final double MIN_SLOPE = 0.01;

  private static final String MIXING_RULE =
      "the van der Waals one-fluid rule, with a_ij = (1 - kij) sqrt(a_i a_j) and the mean of b;"
          + " cross-association by CR-1, the mean of epsilon_AB and the geometric mean of beta_AB";

  private final Model.Builder model = Model.builder("cpa");
  private final Expr tc;
  private final Expr b;
  private final Expr c1;
  private final Expr beta;
  private final Expr carnahanStarling;
  private final Expr kij;
  private final Expr lij;
  private final Expr pairBeta;
  private final Association sites;
  private final Expr aOverRt;

  private Cpa() {
    tc =
        model.parameter(
            Parameter.of("Tc", "K")
                .describedAs("the temperature at which alpha is 1")
                .positive()
                .byDefault(Expr.TC)
                .fixed());
    Expr volume = R.times(tc).over(Expr.PC);
    Expr a0 =
        model.parameter(
            Parameter.of("a0", "Pa m6/mol2")
                .describedAs("attraction at Tc")
                .positive()
                .byDefault(volume.times(R).times(tc).times(OMEGA_A)));
    b =
        model.parameter(
            Parameter.of("b", "m3/mol")
                .describedAs("covolume")
                .positive()
                .byDefault(volume.times(OMEGA_B)));
    c1 =
        model.parameter(
            Parameter.of("c1", "1")
                .describedAs("slope of Soave's alpha")
                .byDefault(Terms.polynomial(Expr.OMEGA, 0.480, 1.574, -0.176)));
    beta =
        model.parameter(Association.parameter("beta_AB", "1", "association volume").byDefault(0));
    kij = model.binaryParameter(Parameter.kij());
    lij =
        model.binaryParameter(
            Parameter.of("lij", "1").describedAs("reduces the pair's b").between(-1, 1).fixed());
    pairBeta =
        model.binaryParameter(
            Association.parameter("beta_AB_ij", "1", "the pair's association volume, if above 0"));
    sites = new Association(model, beta);
    carnahanStarling =
        model.parameter(
            Parameter.of("carnahan_starling", "1")
                .describedAs("1 for Carnahan and Starling's g, 0 for the simplified one")
                .between(0, 1)
                .byDefault(0)
                .fixed());
    Expr alpha = model.term("alpha", c1.times(ONE.minus(sqrt(T.over(tc)))).plus(1).pow(2));
    aOverRt = a0.times(alpha).over(R.times(T));
  }

  static Model model() {
    return new Cpa().build();
  }

  private Model build() {
    Expr cubic = model.term("cubic", soave(aOverRt, b));
    Expr association =
        model.term("association", sites.ofPureFluid(g(b, carnahanStarling).times(b).times(beta)));
    Expr slope = ifPositive(c1.minus(MIN_SLOPE), c1, Expr.of(MIN_SLOPE));
    return model
        .description("Cubic plus association: Soave's equation with hydrogen bonds")
        .cite(
            Citation.of(
                "G. M. Kontogeorgis, M. L. Michelsen, G. K. Folas, S. Derawi, N. von Solms and"
                    + " E. H. Stenby, Ind. Eng. Chem. Res. 45 (2006) 4855",
                "10.1021/ie051305v"))
        .alphar(cubic.plus(association))
        .densityLimit(ONE.over(b))
        .mixture(mixture())
        // The sources state no range. The bundled fluids of either kind have frozen by then.
        .range(Bound.MIN_TEMPERATURE, tc.times(ifPositive(beta, Expr.of(0.25), Expr.of(0.2))))
        // Where alpha reaches zero; beyond that it grows again.
        .range(Bound.MAX_TEMPERATURE, tc.times(ONE.over(slope).plus(1).pow(2)))
        .caveat(Cpa::withoutAssociation)
        .pin(PinnedValue.of("water", 700, 20000, 36872339.36623).forSet("published"))
        .build();
  }

  private static Optional<String> withoutAssociation(Caveat.Conditions phase) {
    return phase.parameter("beta_AB") > 0
        ? Optional.empty()
        : Optional.of("cpa has no association for this fluid, so only Soave's cubic is left");
  }

  private MixtureEnergy mixture() {
    Expr aMix =
        sum(
            (i, j) ->
                i.x()
                    .times(j.x())
                    .times(ONE.minus(i.pair(j, kij)))
                    .times(i.of(sqrt(aOverRt)).times(j.of(sqrt(aOverRt)))));
    Expr bMix = sum((i, j) -> i.x().times(j.x()).times(bij(i, j)));
    Expr association =
        sites.ofMixture(
            (first, second) -> first.plus(second).over(2),
            (i, j) ->
                g(bMix, i.of(carnahanStarling).plus(j.of(carnahanStarling)))
                    .times(bij(i, j))
                    .times(betaIj(i, j)));
    return new MixtureEnergy(
        model
            .term("mixture_cubic", soave(aMix, bMix))
            .plus(model.term("mixture_association", association)),
        Optional.of(ONE.over(bMix)),
        MIXING_RULE);
  }

  private Expr bij(Component i, Component j) {
    return i.of(b).plus(j.of(b)).over(2).times(ONE.minus(i.pair(j, lij)));
  }

  private Expr betaIj(Component i, Component j) {
    return sites.crossVolume(i, j, pairBeta, i.of(sqrt(beta)).times(j.of(sqrt(beta))));
  }

  private static Expr soave(Expr aOverRt, Expr b) {
    return Terms.cubic(1, 0, b.times(RHO), aOverRt.over(b));
  }

  /** Returns the radial distribution function at contact, in the form that is chosen. */
  private static Expr g(Expr covolume, Expr carnahanStarling) {
    Expr eta = covolume.times(RHO).over(4);
    return ifPositive(
        carnahanStarling,
        HardSpheres.contactValueLessOne(eta).plus(1),
        ONE.over(ONE.minus(eta.times(1.9))));
  }
}
