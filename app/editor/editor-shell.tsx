// PLACEHOLDER
export function EditorShell() {
  return null;
}
