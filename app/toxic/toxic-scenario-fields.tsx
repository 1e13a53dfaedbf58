// PLACEHOLDER
export function ToxicScenarioFields(_props: { id: string }) {
  return null;
}
