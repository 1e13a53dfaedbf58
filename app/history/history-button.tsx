// PLACEHOLDER
export function HistoryButton() {
  return null;
}
