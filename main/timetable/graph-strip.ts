/** One strip of the train graph: time across, and this station between two neighbours. */
import type { Shape } from '../../preload/contract/timetable.ts';
import type { Section, StationSettings } from '../procedures/section.ts';
import { exactTime } from '../register/time.ts';
import { MINUTE_MS } from './forecast.ts';
import { HOUR_MS } from './visits.ts';

export interface Frame {
  fromMs: number;
  hours: number;
  width: number;
  stripHeight: number;
  /** Marked, if it is within the frame. */
  nowMs?: number;
}

export type Sides = [above: Section, below: Section | undefined];

export interface Point {
  atMs: number;
  section: string;
  /** From 0 at this station to 1 at the section's neighbour. */
  reach: number;
}

type Piece = [x1: number, y1: number, x2: number, y2: number];

const MARGIN = { left: 56, right: 20, top: 22, bottom: 10 };
const LABEL = { length: 34, height: 13 };
/** A longer frame has room for the hours alone. */
const DETAILED_HOURS = 8;

const round = (value: number): number => Math.round(value * 10) / 10;

export class GraphStrip {
  readonly shapes: Shape[] = [];
  readonly #frame: Frame;
  readonly #sides: Sides;
  readonly #top: number;
  readonly #bottom: number;
  readonly #right: number;
  readonly #labels: { x: number; y: number }[] = [];

  constructor(frame: Frame, sides: Sides, index: number) {
    this.#frame = frame;
    this.#sides = sides;
    this.#top = index * frame.stripHeight + MARGIN.top;
    this.#bottom = (index + 1) * frame.stripHeight - MARGIN.bottom;
    this.#right = frame.width - MARGIN.right;
  }

  grid({ code, zone }: StationSettings): void {
    const { fromMs, hours, nowMs = 0 } = this.#frame;
    const detailed = hours <= DETAILED_HOURS;
    const upright = (atMs: number): string =>
      `M${round(this.#x(atMs))} ${this.#top}V${this.#bottom}`;
    for (let minutes = 0; minutes <= hours * 60; minutes += detailed ? 10 : 30) {
      const atMs = fromMs + minutes * MINUTE_MS;
      const onHour = minutes % 60 === 0;
      this.shapes.push({ kind: onHour ? 'hour' : 'minute', d: upright(atMs) });
      if (!onHour) continue;
      const text = exactTime(atMs, zone).slice(0, detailed ? 5 : 2);
      this.shapes.push({ kind: 'time', x: round(this.#x(atMs)), y: this.#top - 8, angle: 0, text });
    }
    for (const section of [null, ...this.#sides.flatMap((each) => each ?? [])]) {
      const y = this.#y(section?.id ?? '', Number(section !== null)) as number;
      const text = section?.neighbour.code ?? code;
      this.shapes.push(
        { kind: 'rail', d: `M${MARGIN.left} ${y}H${this.#right}` },
        { kind: 'station', x: MARGIN.left - 6, y: y + 4, angle: 0, text },
      );
    }
    if (nowMs >= fromMs && nowMs <= fromMs + hours * HOUR_MS) {
      this.shapes.push({ kind: 'now', d: upright(nowMs) });
    }
  }

  /** Returns the pieces of it that fall within this strip. */
  line(kind: 'booked' | 'actual', points: readonly Point[], train: string): Piece[] {
    const pieces = points.slice(1).flatMap((to, index) => this.#piece(points[index] as Point, to));
    const d = pieces.map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`).join('');
    if (d) this.shapes.push({ kind, d, train });
    return pieces;
  }

  /** Along a sloping piece, wherever it is clear of the other numbers. */
  label(pieces: readonly Piece[], text: string): void {
    const places = [0.5, 0.25, 0.75].flatMap((along) =>
      pieces
        .filter(([, y1, , y2]) => Math.abs(y2 - y1) >= LABEL.length)
        .map(([x1, y1, x2, y2]) => ({
          x: round(x1 + (x2 - x1) * along),
          y: round(y1 + (y2 - y1) * along),
          angle: round((Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI),
        })),
    );
    const place = places.find(({ x, y }) =>
      this.#labels.every(
        (other) => Math.abs(other.x - x) >= LABEL.height || Math.abs(other.y - y) >= LABEL.length,
      ),
    );
    if (!place) return;
    this.#labels.push(place);
    this.shapes.push({ kind: 'number', ...place, text });
  }

  #x(atMs: number): number {
    const { fromMs, hours } = this.#frame;
    return MARGIN.left + ((atMs - fromMs) / (hours * HOUR_MS)) * (this.#right - MARGIN.left);
  }

  /** Null if that section is in another strip. */
  #y(section: string, reach: number): number | null {
    const [above, below] = this.#sides;
    const here = below ? (this.#top + this.#bottom) / 2 : this.#bottom;
    if (reach === 0 || section === above.id) return here - (here - this.#top) * reach;
    return section === below?.id ? here + (this.#bottom - here) * reach : null;
  }

  #piece(from: Point, to: Point): Piece[] {
    const [x1, x2] = [this.#x(from.atMs), this.#x(to.atMs)];
    const [y1, y2] = [this.#y(from.section, from.reach), this.#y(to.section, to.reach)];
    const outside = Math.max(x1, x2) <= MARGIN.left || Math.min(x1, x2) >= this.#right;
    if (y1 === null || y2 === null || outside) return [];
    const cut = (x: number, y: number): [number, number] => {
      const edge = Math.min(this.#right, Math.max(MARGIN.left, x));
      return [round(edge), round(edge === x ? y : y1 + ((y2 - y1) * (edge - x1)) / (x2 - x1))];
    };
    return [[...cut(x1, y1), ...cut(x2, y2)]];
  }
}
