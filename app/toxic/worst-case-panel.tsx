// PLACEHOLDER
export function WorstCasePanel() {
  return null;
}
