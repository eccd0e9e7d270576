// Undo and redo. Changes that belong to one gesture, such as a drag or the typing in one field, are one entry.

const MOST = 200;

export class History {
  past = [];
  future = [];

  record(before, gesture) {
    if (!gesture || gesture !== this.gesture) this.past = [...this.past.slice(-MOST), before];
    Object.assign(this, { gesture, future: [] });
  }

  // Each returns the state to go to, if there is one.
  undo = (now) => this.step(this.past, this.future, now);
  redo = (now) => this.step(this.future, this.past, now);

  step(from, to, now) {
    this.gesture = null;
    if (from.length) to.push(now);
    return from.pop();
  }
}
