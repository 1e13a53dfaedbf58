// PLACEHOLDER
export function ScenarioRiskSection(_props: { id: string }) {
  return null;
}
