// PLACEHOLDER
export function TeamMapOverlay() {
  return null;
}
