import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";

/** A third-party file. These tests fail without their data, so that a missing folder cannot pass for a success. */
export function referenceFile(...parts) {
  const file = path.join(process.env.ISOZONE_REFERENCE_DATA ?? "", ...parts);
  if (!existsSync(file)) throw new Error(`Set ISOZONE_REFERENCE_DATA to the folder that holds ${parts.join("/")}.`);
  return file;
}

/** Runs one of GDAL's programs and returns what it prints. */
export const gdal = (program, args, input) =>
  execFileSync(program, args.map(String), { encoding: "utf8", input, maxBuffer: 1 << 28, stdio: "pipe" });

/** Every position of a GeoJSON geometry. */
export const positionsOf = ({ coordinates, geometries }) =>
  geometries?.flatMap(positionsOf) ??
  (typeof coordinates[0] === "number"
    ? [coordinates]
    : coordinates.flatMap((inner) => positionsOf({ coordinates: inner })));
