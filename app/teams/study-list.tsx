// PLACEHOLDER
export function StudyList() {
  return null;
}
