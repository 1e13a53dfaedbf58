// PLACEHOLDER
export function SubstanceInspector(_props: { id: string }) {
  return null;
}
