// PLACEHOLDER
export function ShareButton() {
  return null;
}
