// PLACEHOLDER
export function CauseTreePanel() {
  return null;
}
