// PLACEHOLDER
export function ChartPanel(_props: { topics: import("@/core/charts/chart").Chart["topic"][] }) {
  return null;
}
