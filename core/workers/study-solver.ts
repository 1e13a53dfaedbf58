import { assembleSolution, failedScenario, mergeFindings, stoppedByFaults } from "@/core/solve/assemble-solution";
import type { ScenarioSolution, Solution } from "@/core/solve/results";
import { sliceForScenario } from "@/core/study/dependencies";
import type { SalvagedStudy } from "@/core/study/salvage-study";
import type { Study } from "@/core/study/types";
import type { SolverPool } from "./solver-pool";

const SOLUTIONS_KEPT = 200;

export interface SolveOptions {
  signal?: AbortSignal;
  /** The scenario that the user is looking at. */
  first?: string;
  onScenario?(id: string, solution: ScenarioSolution): void;
}

/** Solves studies on a pool, recomputing only the scenarios whose inputs it has not seen lately. */
export class StudySolver {
  private readonly known = new Map<string, ScenarioSolution>();

  constructor(private readonly pool: SolverPool) {}

  async solve({ study, faults }: SalvagedStudy, { signal, first, onScenario }: SolveOptions = {}): Promise<Solution> {
    const ids = Object.keys(study.scenarios);
    const scenarios: Record<string, ScenarioSolution> = {};
    const solving = ids
      .toSorted((a, b) => Number(b === first) - Number(a === first))
      .map(async (id) => {
        scenarios[id] = stoppedByFaults(study, id, faults) ?? (await this.solveScenario(study, id, signal));
        signal?.throwIfAborted();
        onScenario?.(id, scenarios[id]);
      });
    const inputs = { ...study, backdrops: {}, prose: {}, images: undefined };
    const [checks] = await Promise.all([this.pool.run("checkStudy", [inputs, faults], { signal }), ...solving]);
    const { results, zones } = assembleSolution(checks, Object.fromEntries(ids.map((id) => [id, scenarios[id]!])));
    const riskFindings = await this.pool.run("checkRisk", [inputs, zones], { signal, background: true });
    return { zones, results: { ...results, findings: mergeFindings([...results.findings, ...riskFindings]) } };
  }

  private async solveScenario(study: Study, id: string, signal?: AbortSignal): Promise<ScenarioSolution> {
    const slice = sliceForScenario(study, id);
    const key = JSON.stringify(slice);
    try {
      const solution =
        this.known.get(key) ?? (await this.pool.run("solveScenario", [slice, id], { signal, background: true }));
      this.known.delete(key);
      this.known.set(key, solution);
      if (this.known.size > SOLUTIONS_KEPT) this.known.delete(this.known.keys().next().value!);
      return solution;
    } catch (error) {
      signal?.throwIfAborted();
      return failedScenario(study, id, error);
    }
  }
}
