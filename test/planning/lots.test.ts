import { withSettings } from "../../src/contract/variants";
import { formulate } from "../../src/planning/formulation";
import { loadEngine } from "../../src/solver/engines";
import { objectiveOf } from "../../src/solver/program";
import { randomCase } from "../differential/contracts";
import { solve } from "../solve";

const SEEDS = Array.from({ length: Number(process.env.CONTRACTS ?? 20) }, (_, index) => index + 1);

test.each(SEEDS)("in large lots, contract %i earns what the plain model does", async (seed) => {
  const planned = withSettings(randomCase(seed), {
    lotSize: 10 + (seed % 3),
    mostChanges: seed % 4 === 0 ? 2 : undefined,
  });
  const { program } = formulate(planned);
  const engine = await loadEngine("highs");
  const { values } = engine.solve(program, { seconds: 120, slack: 0, effort: "full" });

  const { status, plan } = await solve(planned);
  expect(status).toBe(values ? "optimal" : "infeasible");
  if (values) expect(plan?.profit).toBeCloseTo(objectiveOf(program, values), 2);
});
