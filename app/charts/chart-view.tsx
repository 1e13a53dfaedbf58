// PLACEHOLDER
export function ChartView(_props: { chart: import("@/core/charts/chart").Chart; height?: number }) {
  return null;
}
