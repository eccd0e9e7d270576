// Which piece of the plane the board shows, and its grid.
import { unitsOf } from "./sketch.js";

const METRE = new Map([["mm", 1000], ["cm", 100], ["dm", 10], ["ft", 2], ["in", 20]]); // roughly, for an empty board
const LEAST_STEP = 26; // pixels

export class View {
  // With `room`, there is space to build on. `margins` are the shares of the width beside a level beam.
  constructor(structure, width, room, margins) {
    const metre = METRE.get(unitsOf(structure).length) ?? 1;
    const corners = structure.corners.length > 1 ? structure.corners : [[0, 0], [8 * metre, 4 * metre]];
    const [low, high] = [Math.min, Math.max].map((extreme) => [0, 1].map((axis) => extreme(...corners.map((corner) => corner[axis]))));
    const narrow = width < 560;
    this.tall = room || !structure.level;
    if (room && structure.level) high[1] += (high[0] - low[0]) * 0.4;
    Object.assign(this, { width, height: this.tall ? (narrow ? 250 : 380) : narrow ? 160 : 180, measure: structure.measure });
    if (this.tall) {
      const fringe = narrow ? 110 : 160;
      this.scale = Math.min((width - fringe) / (high[0] - low[0]), (this.height - fringe * 0.9) / (high[1] - low[1]));
      this.origin = [width / 2 - (this.scale * (low[0] + high[0])) / 2, this.height / 2 + 6 + (this.scale * (low[1] + high[1])) / 2];
    } else {
      this.scale = (width * (1 - margins[0] - margins[1])) / (high[0] - low[0]);
      this.origin = [width * margins[0] - this.scale * low[0], this.height - 68 + this.scale * low[1]];
    }
  }

  get step() {
    const least = LEAST_STEP / this.scale;
    if (this.measure) return this.measure[1] * 2 ** Math.ceil(Math.log2(least / this.measure[1]));
    const power = 10 ** Math.floor(Math.log10(least));
    return power * ([1, 5].find((each) => each * power >= least) ?? 10);
  }

  at = ([x, y]) => [this.origin[0] + x * this.scale, this.origin[1] - y * this.scale];
  place = ([x, y]) => [(x - this.origin[0]) / this.scale, (this.origin[1] - y) / this.scale];
  snapped = (place) => place.map((each) => Number((Math.round(each / this.step) * this.step).toPrecision(12)));

  zoom(factor) {
    const middle = [this.width / 2, this.tall ? this.height / 2 : this.at([0, 0])[1]];
    this.origin = this.origin.map((each, axis) => middle[axis] + (each - middle[axis]) * factor);
    this.scale *= factor;
  }
}
