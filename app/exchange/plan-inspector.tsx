// PLACEHOLDER
export function PlanInspector(_props: { id: string }) {
  return null;
}
