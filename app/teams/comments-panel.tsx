// PLACEHOLDER
export function CommentsPanel() {
  return null;
}
