// PLACEHOLDER
export function CompareScenariosButton(_props: { id: string }) {
  return null;
}
