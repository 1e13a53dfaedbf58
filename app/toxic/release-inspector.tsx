// PLACEHOLDER
export function ReleaseInspector(_props: { id: string }) {
  return null;
}
