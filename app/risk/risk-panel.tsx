// PLACEHOLDER
export function RiskPanel() {
  return null;
}
