// PLACEHOLDER
export function StudyMenu() {
  return null;
}
