package org.isochor.plugin.farrokhpour;

import static org.isochor.api.expr.Expr.exp;
import static org.isochor.api.expr.Expr.expm1;
import static org.isochor.api.expr.Expr.log1p;
import static org.isochor.api.expr.Expr.sqrt;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;

/** The equations that the paper compares with, integrated from the Z that it prints for each. */
final class Rivals {
  static final String AIM_NEZBEDA = "aim-nezbeda";
  static final String LEE_LOMBARDO_SANDLER = "lee-lombardo-sandler";
  static final String LEE_SANDLER = "lee-sandler";
  static final String GUO_WANG_LU = "guo-wang-lu";
  static final String SOWERS_SANDLER = "sowers-sandler";

  private static final double SQRT2 = Math.sqrt(2);

  private Rivals() {}

  /** Eq. 15. */
  static Model aimNezbeda() {
    HardCore core = HardCore.named(AIM_NEZBEDA, "Square well, by second-order perturbation theory");
    Expr w = core.neighbours(core.wellWidth());
    Expr t = core.t();
    return core.attractedBy(
            w.over(t.times(2)).plus(core.compressibility().times(w).over(t.pow(2).times(4))))
        .cite(Citation.of("K. Aim and I. Nezbeda, Fluid Phase Equilib. 12 (1983) 235"))
        .cite(Farrokhpour.PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.47584412696872))
        .build();
  }

  /** Eq. 16. */
  static Model leeLombardoSandler() {
    HardCore core =
        HardCore.named(
            LEE_LOMBARDO_SANDLER, "Square well of width 1.5, by a lattice coordination number");
    return core.attractedBy(lattice(core, Expr.of(0.5)).times(18))
        .cite(
            Citation.of(
                "K. H. Lee, M. Lombardo and S. I. Sandler, Fluid Phase Equilib. 21 (1985) 177"))
        .cite(Farrokhpour.PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.42393892707224))
        .build();
  }

  /** Eq. 17. */
  static Model leeSandler() {
    HardCore core =
        HardCore.named(
            LEE_SANDLER, "Square well of width 1.5, with a well that fades with density");
    Expr f = vacancy(core);
    return core.attractedBy(lattice(core, f).times(9).over(f))
        .cite(Citation.of("K. H. Lee and S. I. Sandler, Fluid Phase Equilib. 34 (1987) 113"))
        .cite(Farrokhpour.PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.47537384087034))
        .build();
  }

  /** Eq. 18. */
  static Model guoWangLu() {
    HardCore core =
        HardCore.named(GUO_WANG_LU, "Square well of any width, by a coordination number");
    Expr well = core.wellWidth().pow(3).minus(1).times(2 * Math.PI / 3);
    Expr rho = core.rho();
    Expr f = vacancy(core);
    return core.attractedBy(
            well.times(rho.times(0.58).plus(1))
                .over(f)
                .times(log1p(rho.times(expm1(f.over(core.t()))))))
        .cite(Citation.of("M. X. Guo, W. C. Wang and H. Z. Lu, Fluid Phase Equilib. 60 (1990) 221"))
        .cite(Farrokhpour.PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.34693342509028))
        .build();
  }

  /** Eq. 26. The paper prints none of a, b1 and b2. */
  static Model sowersSandler() {
    HardCore core =
        HardCore.named(SOWERS_SANDLER, "Lattice coordination number with three fitted corrections");
    Model.Builder model = core.model();
    Expr a = model.parameter(correction("a", "rho*^2 term"));
    Expr b1 = model.parameter(correction("b1", "rho*/T* term"));
    Expr b2 = model.parameter(correction("b2", "rho*/T*^2 term"));
    Expr zm =
        model.parameter(
            Parameter.of("Zm", "1")
                .describedAs("greatest coordination number")
                .byDefault(18)
                .positive()
                .fixed());
    Expr t = core.t();
    Expr rho = core.rho();
    return core.attractedBy(
            zm.times(lattice(core, Expr.of(0.5)))
                .minus(a.times(exp(sqrt(t).negate())).over(t).times(rho.pow(2)))
                .minus(b1.over(t).plus(b2.over(t.pow(2))).times(rho)))
        .cite(Citation.of("G. M. Sowers and S. I. Sandler, Fluid Phase Equilib. 63 (1991) 1"))
        .cite(Farrokhpour.PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.29080822937968).forSet("square-well"))
        .build();
  }

  private static Parameter correction(String name, String description) {
    return Parameter.of(name, "1").describedAs(description).startingAt(Expr.of(0));
  }

  /** Returns ln(1 + rho* (exp(share/T*) - 1)/sqrt 2). */
  private static Expr lattice(HardCore core, Expr share) {
    return log1p(core.rho().over(SQRT2).times(expm1(share.over(core.t()))));
  }

  /** Returns f = 1 - rho* / sqrt 2, the empty share of a close-packed lattice. */
  private static Expr vacancy(HardCore core) {
    return Expr.of(1).minus(core.rho().over(SQRT2));
  }
}
