// PLACEHOLDER
export function SubstanceLibraryButton() {
  return null;
}
