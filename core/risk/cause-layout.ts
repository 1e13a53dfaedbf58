import type { CauseNode } from "./cause-tree";

export interface DiagramSizes {
  boxWidth: number;
  boxHeight(node: CauseNode): number;
}

export interface CauseBox {
  node: CauseNode;
  x: number;
  y: number;
  height: number;
  /** SVG path data: the lines from its causes, through its gate if it has several. */
  links?: string;
  gate?: { kind: "and" | "or"; x: number; y: number };
}

export interface CauseDiagram {
  width: number;
  height: number;
  /** Each event before its causes. */
  boxes: CauseBox[];
}

const COLUMN_GAP = 50;
const ROW_GAP = 7;
const BUS_OFFSET = 9;
const GATE_OFFSET = 19;

/** The logic symbols, centred on the origin, their output to the right. */
export const GATE_SHAPES = {
  and: "M-13 -10H3A10 10 0 0 1 3 10H-13Z",
  or: "M-14 -10Q7 -12 15 0Q7 12 -14 10Q-8 0 -14 -10Z",
};

const levelsOf = (nodes: CauseNode[]): number => Math.max(0, ...nodes.map(({ children }) => 1 + levelsOf(children)));

/** The left half of a bow tie: causes on the left, the top event on the right. In pixels. */
export function layOutCauses(roots: CauseNode[], { boxWidth, boxHeight }: DiagramSizes): CauseDiagram {
  const width = Math.max(0, levelsOf(roots) * (boxWidth + COLUMN_GAP) - COLUMN_GAP);
  const boxes: CauseBox[] = [];
  const stackHeight = (nodes: CauseNode[]): number =>
    nodes.reduce((sum, node) => sum + Math.max(boxHeight(node), stackHeight(node.children)) + ROW_GAP, -ROW_GAP);

  /** Returns the middle of each event. */
  function place(nodes: CauseNode[], x: number, top: number): number[] {
    return nodes.map((node) => {
      const [height, band] = [boxHeight(node), stackHeight([node])];
      const box: CauseBox = { node, x, y: top, height };
      boxes.push(box);
      const inputs = place(node.children, x - boxWidth - COLUMN_GAP, top + (band - stackHeight(node.children)) / 2);
      if (inputs.length > 0) {
        box.y = Math.min(top + band - height, Math.max(top, (inputs[0]! + inputs.at(-1)! - height) / 2));
        const [middle, bus] = [box.y + height / 2, x - COLUMN_GAP + BUS_OFFSET];
        box.links = `${inputs.map((y) => `M${x - COLUMN_GAP} ${y}H${bus}V${middle}`).join("")}H${x}`;
        if (inputs.length > 1) box.gate = { kind: node.cause.gate ?? "or", x: x - GATE_OFFSET, y: middle };
      }
      top += band + ROW_GAP;
      return box.y + height / 2;
    });
  }

  place(roots, width - boxWidth, 0);
  return { width, height: Math.max(0, stackHeight(roots)), boxes };
}
