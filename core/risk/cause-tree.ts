import type { Cause, Study } from "@/core/study/types";
import { valueOfCause, type CauseProblem, type CauseValue } from "./cause-value";

export const MAX_TREE_LEVELS = 30;

export interface CauseNode {
  id: string;
  cause: Cause;
  children: CauseNode[];
  value: CauseValue;
  problems: CauseProblem[];
}

export interface CauseTree {
  /** The top event, then any branch that concurrent edits have cut off from it. */
  roots: CauseNode[];
  /** Per year; absent unless the tree is whole and its numbers combine into a frequency. */
  frequency?: number;
}

export const allNodes = (nodes: CauseNode[]): CauseNode[] =>
  nodes.flatMap((node) => [node, ...allNodes(node.children)]);

/** Going up from an event that no root leads to ends in a loop, or at the limit of depth. */
function startOfStrayBranch(causes: Map<string, Cause>, placed: Set<string>, from: string): [string, CauseProblem] {
  const seen = new Set<string>();
  let id = from;
  for (; !seen.has(id); id = causes.get(id)!.parent!) {
    if (placed.has(causes.get(id)!.parent!)) return [id, "tree-too-deep"];
    seen.add(id);
  }
  return [id, "cause-cycle"];
}

/** Every cause of the scenario appears exactly once, whatever the links say. */
export function causeTree(study: Pick<Study, "causes">, scenario: string): CauseTree {
  const ranked = Object.entries(study.causes)
    .filter(([, cause]) => cause.scenario === scenario)
    .sort(([idA, a], [idB, b]) => (a.order ?? 0) - (b.order ?? 0) || (a.order ? idA.localeCompare(idB) : 0));
  const causes = new Map(ranked);
  const childrenOf = new Map<string | undefined, string[]>();
  for (const [id, { parent }] of ranked) {
    if (!childrenOf.get(parent)?.push(id)) childrenOf.set(parent, [id]);
  }
  const placed = new Set<string>();

  function build(id: string, level: number, detached?: CauseProblem): CauseNode {
    placed.add(id);
    const cause = causes.get(id)!;
    const childIds = level < MAX_TREE_LEVELS ? (childrenOf.get(id) ?? []) : [];
    const children = childIds.filter((child) => !placed.has(child)).map((child) => build(child, level + 1));
    const { value, problem } = valueOfCause(
      cause,
      children.map((child) => child.value),
    );
    return { id, cause, children, value, problems: [detached, problem].filter((code) => code !== undefined) };
  }

  const roots = (childrenOf.get(undefined) ?? []).map((id, rank) =>
    build(id, 0, rank > 0 ? "several-top-events" : undefined),
  );
  for (const [id, { parent }] of ranked) if (parent && !causes.has(parent)) roots.push(build(id, 0, "orphan-cause"));
  for (const id of causes.keys()) {
    while (!placed.has(id)) {
      const [start, problem] = startOfStrayBranch(causes, placed, id);
      roots.push(build(start, 0, problem));
    }
  }
  const [top] = roots;
  if (!top || roots.length > 1 || top.cause.parent) return { roots };
  if (top.value.kind === "probability") top.problems.push("tree-without-frequency");
  return { roots, frequency: top.value.kind === "frequency" ? top.value.value : undefined };
}
