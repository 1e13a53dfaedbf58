import type { Language } from "@/core/i18n/translate";
import { defaultNeighbour } from "@/core/risk/default-neighbour";
import { addEntity } from "@/core/study/edits/add-entity";
import { addFire } from "@/core/study/edits/add-fire";
import { addRelease } from "@/core/study/edits/add-release";
import { addWall } from "@/core/study/edits/add-wall";
import type { Edit } from "@/core/study/edits/edit";
import type { Study } from "@/core/study/types";
import { reshapeEdits, SITE, type FeatureRef } from "./features";
import { outlineOf, toFootprint, toNeighbourShape, type Shape } from "./shape";
import type { DrawingToolName } from "./tools/create-tool";

/** The edits that put a drawn shape in the study, and what to select afterwards. */
export function addDrawn(
  study: Study,
  tool: DrawingToolName,
  shape: Shape,
  language: Language,
): { edits: Edit[]; added: FeatureRef[] } {
  switch (tool) {
    case "rectangle":
    case "polygon":
    case "circle":
      return addFire(study, toFootprint(shape), language);
    case "wall":
      return addWall(study, outlineOf(shape), language);
    case "release":
      return addRelease(study, shape.points[0]!, language);
    case "receptor":
      return addEntity(study, "receptors", { position: shape.points[0]! }, language);
    case "neighbour":
      return addEntity(study, "neighbours", defaultNeighbour(toNeighbourShape(shape)), language);
    case "boundary":
      return { edits: reshapeEdits({ ref: SITE, shape }), added: [SITE] };
  }
}
