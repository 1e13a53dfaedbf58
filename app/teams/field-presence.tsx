// PLACEHOLDER
export function FieldPresence(_props: { path: string }) {
  return null;
}
