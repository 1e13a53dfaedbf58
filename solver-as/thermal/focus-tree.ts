import { Box, SAFETY } from "./box";
import { Focus } from "./focus";
import { Pool } from "./list";
import { Scene } from "./scene";
import { Screens } from "./screens";

/** Targets after which a square is given a focus of its own, which costs as much as a few of them. */
const PATIENCE = 16;
/** m: half the side of the first square, which lies round the first flame, and of the least. */
const WIDEST: f64 = 8192;
const NARROWEST: f64 = 0.5;
/** Bounds the memory: the tree starts afresh once its focuses could hold this many vertices. */
const MOST_VERTICES = 1 << 20;
const MOST_FOCUSES = 8192;
const NONE = -1;

class Square {
  x: f64 = 0;
  y: f64 = 0;
  halfSide: f64 = 0;
  /** Its own, or else that of a wider square. */
  focus: Focus | null = null;
  targets: i32 = 0;
  /** The first of four, west to east and then south to north. */
  firstQuarter: i32 = NONE;

  @inline
  holds(x: f64, y: f64): bool {
    return abs(x - this.x) <= this.halfSide && abs(y - this.y) <= this.halfSide;
  }
}

/** A quadtree that grows where targets gather, so that each is solved against little more than what it sees. */
export class FocusTree {
  private whole: Focus;
  private squares: Pool<Square> = new Pool<Square>();
  private focuses: Pool<Focus> = new Pool<Focus>();
  private screens: Screens = new Screens();
  private box: Box = new Box();
  private last: Square = new Square();

  constructor(private scene: Scene) {
    this.whole = Focus.whole(scene);
    this.startAfresh();
  }

  focusAt(x: f64, y: f64): Focus {
    let square = this.last;
    if (!square.holds(x, y)) square = this.squares.at(0);
    if (!square.holds(x, y)) return this.whole;
    while (square.firstQuarter != NONE) {
      square = this.squares.at(square.firstQuarter + i32(x > square.x) + 2 * i32(y > square.y));
    }
    this.last = square;
    if (++square.targets == PATIENCE && square.halfSide >= NARROWEST) this.narrow(square);
    return changetype<Focus>(this.last.focus);
  }

  private startAfresh(): void {
    this.squares.length = 0;
    this.focuses.length = 0;
    const flame = this.scene.flames.at(0);
    this.last = this.addSquare(flame.centreX, flame.centreY, WIDEST, this.whole);
  }

  private addSquare(x: f64, y: f64, halfSide: f64, focus: Focus): Square {
    const square = this.squares.take();
    square.x = x;
    square.y = y;
    square.halfSide = halfSide;
    square.focus = focus;
    square.targets = 0;
    square.firstQuarter = NONE;
    return square;
  }

  private narrow(square: Square): void {
    if (this.focuses.length >= min(MOST_FOCUSES, MOST_VERTICES / this.whole.vertices.length)) {
      this.startAfresh();
      return;
    }
    const focus = this.focuses.take();
    const box = this.box.set(square.x, square.y, square.halfSide + SAFETY, square.halfSide + SAFETY);
    focus.narrow(changetype<Focus>(square.focus), box, this.screens, this.scene.chords);
    square.focus = focus;
    square.firstQuarter = this.squares.length;
    const step = square.halfSide / 2;
    for (let quarter = 0; quarter < 4; quarter++) {
      this.addSquare(square.x + (quarter & 1 ? step : -step), square.y + (quarter & 2 ? step : -step), step, focus);
    }
  }
}
