// PLACEHOLDER
export function WeatherInspector(_props: { id: string }) {
  return null;
}
