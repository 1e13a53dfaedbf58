// PLACEHOLDER
export function ProseField(_props: { proseKey: string; label: string }) {
  return null;
}
