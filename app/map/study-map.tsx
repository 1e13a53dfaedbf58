// PLACEHOLDER
export function StudyMap() {
  return null;
}
