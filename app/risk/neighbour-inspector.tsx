// PLACEHOLDER
export function NeighbourInspector(_props: { id: string }) {
  return null;
}
