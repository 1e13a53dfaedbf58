// PLACEHOLDER
export function ImportButton() {
  return null;
}
