// PLACEHOLDER
export function ToxicViewControls() {
  return null;
}
