// PLACEHOLDER
export function ReportButton() {
  return null;
}
