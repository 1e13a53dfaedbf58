import { formulaRuns, type Derivation } from "@/core/explain/derivation";
import { column, table, withRemark } from "../blocks";
import type { Block, Row } from "../content";
import { withUnit, type Context } from "../context";

export function derivationTable({ t, figure }: Context, caption: string, derivations: Derivation[]): Block[] {
  const rows = derivations.flatMap(({ group, label, reference, formula, substituted, value, unit }, index): Row[] => {
    const working = formulaRuns(substituted ? `${formula}\n= ${substituted}` : formula);
    const row = [withRemark(label, reference), working, formulaRuns(withUnit(figure(value, 4), unit))];
    return group && group !== derivations[index - 1]?.group ? [{ band: group }, row] : [row];
  });
  return table(
    caption,
    [column(t("quantity"), 3.3), column(t("formula"), 4.8), column(t("result"), 1.9, "right")],
    rows,
  );
}
