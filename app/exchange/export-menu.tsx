// PLACEHOLDER
export function ExportMenu() {
  return null;
}
