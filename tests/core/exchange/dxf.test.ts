import { describe, expect, test } from "vitest";
import { dxfEntity, dxfFile, lwPolyline, notesOf, read } from "../../support/exchange-files";
import { rectangle } from "../../support/studies";

const shapesOf = async (entities, options, answers) =>
  (await read("a.dxf", dxfFile(entities, options), answers)).drawing.shapes;
const areaOf = (ring) =>
  Math.abs(ring.slice(1).reduce((sum, [x, y], at) => sum + ring[at][0] * y - ring[at][1] * x, 0)) / 2;
const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 6)));
const line = (layer, [x0, y0], [x1, y1]) => dxfEntity("LINE", layer, 10, x0, 20, y0, 11, x1, 21, y1);
const insert = (layer, name, ...groups) => dxfEntity("INSERT", layer, 2, name, ...groups);

describe("entities", () => {
  test("a polyline is a polygon if it is flagged closed or ends where it starts", async () => {
    const square = rectangle(0, 0, 10, 10);
    const shapes = await shapesOf([
      lwPolyline("a", square),
      lwPolyline("b", [...square, [0, 0]], false),
      lwPolyline("c", square, false),
    ]);
    expect(shapes.map(({ layer, geometry }) => [layer, geometry.type])).toEqual([
      ["a", "Polygon"],
      ["b", "Polygon"],
      ["c", "LineString"],
    ]);
  });

  test("bulges are arcs on the side of their sign, in both kinds of polyline", async () => {
    const points = (bulge) => [
      [0, 0],
      [20, 0, bulge],
      [20, 20],
      [0, 20],
    ];
    const old = [
      ...dxfEntity("POLYLINE", "a", 66, 1, 70, 1, 10, 0, 20, 0),
      ...points(-1).flatMap(([x, y, bulge = 0]) => dxfEntity("VERTEX", "a", 10, x, 20, y, 42, bulge)),
      ...dxfEntity("SEQEND", "a"),
    ];
    const [outward, inward] = (await shapesOf([lwPolyline("a", points(1)), old])).map(({ geometry }) =>
      areaOf(geometry.coordinates[0]),
    );
    // Chords within 5 mm of a 31 m arc lose 0.1 m².
    expect(Math.abs(outward - (400 + 50 * Math.PI))).toBeLessThan(0.11);
    expect(Math.abs(inward - (400 - 50 * Math.PI))).toBeLessThan(0.11);
  });

  test("an arc runs counter-clockwise through 0°, and a mirrored one lies in its own plane", async () => {
    const arc = (...more) => dxfEntity("ARC", "a", 10, 5, 20, 0, 40, 2, 50, 270, 51, 90, ...more);
    const [plain, mirrored] = (await shapesOf([arc(), arc(210, 0, 220, 0, 230, -1)])).map(
      ({ geometry: { coordinates } }) => [coordinates[0], coordinates[coordinates.length >> 1], coordinates.at(-1)],
    );
    expect(plain).toEqual(
      near([
        [5, -2],
        [7, 0],
        [5, 2],
      ]),
    );
    expect(mirrored).toEqual(
      near([
        [-5, -2],
        [-7, 0],
        [-5, 2],
      ]),
    );
  });

  test("circles, ellipses and rational splines follow their curves", async () => {
    const quarter = [
      71,
      2,
      ...[0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]),
      41,
      1,
      41,
      Math.SQRT1_2,
      41,
      1,
      10,
      3,
      20,
      0,
      10,
      3,
      20,
      3,
      10,
      0,
      20,
      3,
    ];
    const [circle, ellipse, spline] = await shapesOf([
      dxfEntity("CIRCLE", "a", 10, 0, 20, 0, 40, 3),
      dxfEntity("ELLIPSE", "a", 10, 0, 20, 0, 11, 0, 21, 6, 40, 0.5, 41, 0, 42, 2 * Math.PI),
      dxfEntity("SPLINE", "a", ...quarter),
    ]);
    for (const point of [...circle.geometry.coordinates[0], ...spline.geometry.coordinates])
      expect(Math.hypot(...point)).toBeCloseTo(3, 9);
    for (const [x, y] of ellipse.geometry.coordinates[0]) expect(Math.hypot(x / 3, y / 6)).toBeCloseTo(1, 9);
  });

  test("a hatch keeps its hole, and is dropped where a polyline already outlines it", async () => {
    const loop = (points) => [92, 2, 72, 0, 73, 1, 93, 4, ...points.flatMap(([x, y]) => [10, x, 20, y]), 97, 0];
    const hatch = dxfEntity(
      "HATCH",
      "a",
      10,
      0,
      20,
      0,
      91,
      2,
      ...loop(rectangle(2, 2, 4, 4)),
      ...loop(rectangle(0, 0, 10, 10)),
      75,
      0,
      98,
      1,
      10,
      50,
      20,
      50,
    );
    expect((await shapesOf([hatch]))[0].geometry.coordinates.map(areaOf)).toEqual([100, 4]);
    const outlines = [rectangle(0, 0, 10, 10), rectangle(2, 2, 4, 4)].map((ring) => lwPolyline("a", ring));
    expect(await shapesOf([hatch, ...outlines])).toHaveLength(2);
  });

  test("a text names the smallest outline round it; dimensions and layouts are noted and left out", async () => {
    const result = await read(
      "a.dxf",
      dxfFile([
        lwPolyline("site", rectangle(0, 0, 100, 100)),
        lwPolyline("cells", rectangle(10, 10, 30, 30)),
        dxfEntity("MTEXT", "text", 10, 20, 20, 20, 1, "{\\fArial|b0;Cellule\\P1}"),
        dxfEntity("DIMENSION", "sizes"),
        [...line("frame", [0, 0], [297, 0]), 67, 1],
      ]),
    );
    expect(result.drawing.shapes.map(({ name }) => name)).toEqual([undefined, "Cellule 1"]);
    expect(notesOf(result)).toMatch(/paper space[^]*1 DIMENSION/);
  });
});

describe("blocks", () => {
  const blocks = {
    Door: { base: [1, 0], entities: [line("0", [1, 0], [2, 0])] },
    Pair: { entities: [insert("0", "DOOR", 10, 0, 20, 0, 70, 2, 44, 5)] },
  };

  test("are nested, repeated, scaled, turned and moved, and lend their layer", async () => {
    const shapes = await shapesOf([insert("doors", "Pair", 10, 100, 20, 200, 41, 2, 42, 2, 50, 90)], { blocks });
    expect(shapes.map(({ layer }) => layer)).toEqual(["doors", "doors"]);
    expect(shapes.flatMap(({ geometry }) => geometry.coordinates)).toEqual(
      near([
        [100, 200],
        [100, 202],
        [100, 210],
        [100, 212],
      ]),
    );
  });

  test("that contain themselves or multiply past the limit are refused", async () => {
    await expect(shapesOf([insert("a", "A")], { blocks: { A: { entities: [insert("a", "A")] } } })).rejects.toThrow(
      "contains itself",
    );
    await expect(shapesOf([insert("a", "Door", 70, 30_000, 71, 30_000)], { blocks })).rejects.toThrow("vertices");
  });
});

describe("units and place", () => {
  const SURVEY = [line("a", [700_000, 6_600_000], [700_010, 6_600_000])];

  test.each([
    [4, 1],
    [5, 10],
    [1, 25.4],
  ])("$INSUNITS %i is converted to metres", async (units, metres) => {
    expect((await shapesOf([line("a", [0, 0], [1000, 0])], { units }))[0].geometry.coordinates).toEqual(
      near([
        [0, 0],
        [metres, 0],
      ]),
    );
  });

  test("a drawing with no unit is asked about", async () => {
    const entities = [line("a", [0, 0], [1000, 0])];
    expect((await read("a.dxf", dxfFile(entities, { units: 0 }))).question.id).toBe("units");
    expect((await shapesOf(entities, { units: 0 }, { units: "cm" }))[0].geometry.coordinates[1]).toEqual([10, 0]);
  });

  test("one that looks georeferenced is asked about, even if it claims millimetres", async () => {
    const file = dxfFile(SURVEY, { units: 4 });
    expect((await read("a.dxf", file)).question.choices[0].value).toBe("EPSG:2154");
    const result = await read("a.dxf", file, { crs: "EPSG:2154" });
    expect(result.drawing.shapes[0].geometry.coordinates[0]).toEqual(near([[3, 46.5]])[0]);
    expect(notesOf(result)).toContain("says it is in mm");
  });
});

test("layer names follow the code page and its escapes", async () => {
  const text = dxfFile([line("trac\xe9 \x9c \\U+20AC", [0, 0], [1, 0])], {
    header: [9, "$DWGCODEPAGE", 3, "ANSI_1252"],
  });
  expect((await read("a.dxf", Buffer.from(text, "latin1"))).drawing.shapes[0].layer).toBe("tracé œ €");
});

test("a file that is cut short or has a faulty number is refused", async () => {
  const text = dxfFile([line("a", [0, 0], [123, 0])]);
  await expect(read("a.dxf", text.slice(0, -25))).rejects.toThrow("cut short");
  await expect(read("a.dxf", text.replace("123", "12x"))).rejects.toThrow(/line \d+ should be a number, and is “12x”/);
});
