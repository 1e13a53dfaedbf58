import { fileOf, rectangle, WOOD } from "@/tests/support/studies";

const [COLUMNS, ROWS] = [10, 5];
/** m */
const [CELL, PITCH] = [40, 70];

/** Fifty cells, each with a screen of six segments round three of its sides. The north wall is that of cell 24. */
function largeSite(scenariosOf) {
  const [fires, walls] = [{}, {}];
  for (let index = 0; index < COLUMNS * ROWS; index++) {
    const [x, y] = [(index % COLUMNS) * PITCH, Math.floor(index / COLUMNS) * PITCH];
    fires[`cell-${index}`] = { footprint: { polygon: rectangle(x, y, x + CELL, y + CELL) }, inventory: { wood: WOOD } };
    const path = [
      [-4, 0],
      [-6, 20],
      [-4, 44],
      [20, 46],
      [44, 44],
      [46, 20],
      [44, 0],
    ].map(([east, north]) => [x + east, y + north]);
    walls[index === 24 ? "north" : `wall-${index}`] = {
      name: index === 24 ? "North wall" : undefined,
      path,
      height: 4 + (index % 5) * 2,
    };
  }
  const site = { boundary: rectangle(-60, -60, COLUMNS * PITCH + 30, ROWS * PITCH + 30) };
  return fileOf({ site, fires, walls, scenarios: scenariosOf(Object.keys(fires)) });
}

export const allAlight = () => largeSite((fires) => ({ all: { kind: "thermal", fires } }));

/** The first, which the map opens on, is cell 24's. */
export const oneByOne = () =>
  largeSite((fires) => Object.fromEntries(["cell-24", ...fires].map((id) => [id, { kind: "thermal", fires: [id] }])));
