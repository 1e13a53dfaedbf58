import { expect, test } from "vitest";
import { isozone } from "../support/cli";
import { gdal, positionsOf, referenceFile } from "./reference-data";

function imported(name, ...options) {
  const { status, stdout, stderr } = isozone("import", referenceFile("samples", name), ...options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const allPositions = (features) => features.flatMap(({ geometry }) => positionsOf(geometry));
const onLayer = (features, layer) => features.filter(({ properties }) => properties.layer === layer);
const ofType = (features, type) => features.filter(({ geometry }) => geometry.type === type);

function expectWithin(features, [west, south, east, north]) {
  const outside = allPositions(features).filter(([x, y]) => x < west || x > east || y < south || y > north);
  expect(outside).toEqual([]);
}

const around = (lon, lat, degrees) => [lon - degrees, lat - degrees, lon + degrees, lat + degrees];

test.each([
  ["buildings-epsg2154.geojson", 9, around(0.2, 48.021, 0.005)],
  ["cadastre-commune-wgs84.geojson", 1, around(0.345, 47.775, 0.12)],
  ["plu-zones-lambert93.shp.zip", 118, [1.11, 47.83, 1.19, 47.91]],
  ["points-latin1-unnamed-lambert93.shp.zip", 59, [1.02, 47.76, 1.1, 47.83]],
  ["google-earth-polygon.kml", 1, around(10.06, 53.57, 0.02)],
])("%s has %i features, each vertex where GDAL puts it", (name, count, area) => {
  const { features } = imported(name);
  expect(features).toHaveLength(count);
  expectWithin(features, area);
  const args = ["-f", "GeoJSON", "-t_srs", "EPSG:4326", "-dim", "XY", "/vsistdout/", referenceFile("samples", name)];
  JSON.parse(gdal("ogr2ogr", args)).features.forEach(({ geometry }, index) => {
    const ours = positionsOf(features[index].geometry);
    for (const [x, y] of positionsOf(geometry)) {
      expect(Math.min(...ours.map(([lon, lat]) => Math.hypot(lon - x, lat - y)))).toBeLessThan(1e-7);
    }
  });
});

test("accents read right in Latin-1, and in UTF-8 with no .cpg", () => {
  expect(JSON.stringify(imported("points-latin1-unnamed-lambert93.shp.zip"))).toContain("Bâtiment");
  const zones = JSON.stringify(imported("plu-zones-lambert93.shp.zip"));
  expect(zones).toContain("é");
  expect(zones).not.toMatch(/Ã|\ufffd/);
});

test("the cadastre's DXF has 47 parcels and 3 buildings", () => {
  const { features } = imported("cadastre-pci-lambert93.dxf", "--crs", "EPSG:2154");
  const [parcels, buildings] = [onLayer(features, "1PARCELLE"), onLayer(features, "3BATIDUR")];
  expect([ofType(parcels, "Polygon").length, parcels.length, buildings.length]).toEqual([47, 47, 3]);
  expectWithin([...parcels, ...buildings], around(0.33, 47.83, 0.02));
  expect(imported("cadastre-pci-lambert93.dxf")).toMatchObject({
    local: true,
    notes: expect.arrayContaining([expect.stringContaining("EPSG:2154")]),
  });
});

test("LibreCAD's millimetres become metres", () => {
  const { features, local } = imported("librecad-lwpolylines.dxf");
  expect([local, features.length, ofType(features, "Polygon").length]).toEqual([true, 2, 1]);
  expectWithin(features, [0, 0, 0.2, 0.2]);
});

test("AutoCAD's drawing has 50 polylines and Windows-1252 layer names", () => {
  const polylines = imported("autocad-lwpolylines.dxf").features.filter(
    ({ properties }) => properties.entity === "LWPOLYLINE",
  );
  expect([polylines.length, onLayer(polylines, "tracé").length]).toEqual([50, 38]);
});

test("Google's samples have 9 polygons, one with a hole", () => {
  const polygons = ofType(imported("google-kml-samples.kml").features, "Polygon");
  expect(polygons.map(({ geometry }) => geometry.coordinates.length).sort()).toEqual([1, 1, 1, 1, 1, 1, 1, 1, 2]);
});

test.each(["inventory-clean.csv", "inventory-excel-fr.csv"])("%s gives the three rows", (name) => {
  expect(imported(name).inventory).toEqual([
    { name: "PVC", formula: "C2H3Cl", mass: 3850, burningRate: 0.016, heatOfCombustion: 17 },
    { name: "Bois, papier, carton", formula: "C6H10O5", mass: 2200, burningRate: 0.014, heatOfCombustion: 17 },
    { name: "Polyuréthane", formula: "C12H10O6N3", mass: 1250.5, burningRate: 0.03, heatOfCombustion: 24 },
  ]);
});
