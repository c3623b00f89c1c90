// Draws on the canvas of a uPlot. Everything that has a colour also has a pattern, a shape or a word.

export const colour = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

/** The stretches of a track: a value that holds, a column in which it changes, invalid samples, and no samples. */
export function stretches(track, range, end) {
  const found = [];
  const add = (kind, from, to, more) => found.push({ kind, from, to, ...more });
  const hold = (column, until, next) => {
    const isOverdue = track.overdueAfter > 0 && next - column.end > track.overdueAfter;
    const fresh = isOverdue ? Math.min(until, column.end + track.usualPause) : until;
    add(column.last === null ? 'invalid' : 'holds', column.end, fresh, { value: column.last });
    if (fresh < until) {
      add('gap', fresh, until, { value: column.last });
    }
  };
  let previous = track.before;
  for (const column of track.columns) {
    if (previous) {
      hold(previous, column.start, column.start);
    }
    if (column.min !== null) {
      add(column.min === column.max ? 'holds' : 'changes', column.start, column.end, { ...column, value: column.min, isSample: true });
    }
    if (column.hasInvalid) {
      add('invalid', column.start, column.end);
    }
    if (track.overdueAfter > 0 && column.longestPause > track.overdueAfter) {
      add('gap', column.start, column.end, { value: null });
    }
    previous = column;
  }
  if (previous) {
    hold(previous, Math.min(range.to, end), track.next ?? end);
  }
  return found;
}

/** Joins the neighbours among stretches of one kind that have one value. */
function joined(all, kind) {
  const runs = [];
  for (const stretch of all.filter(each => each.kind === kind)) {
    const run = runs.at(-1);
    if (run && run.to >= stretch.from && (kind !== 'holds' || run.value === stretch.value)) {
      run.to = stretch.to;
    } else {
      runs.push({ ...stretch });
    }
  }
  return runs;
}

export class Painter {
  constructor(plot) {
    this.plot = plot;
    this.context = plot.ctx;
    this.box = plot.bbox;
    this.dot = devicePixelRatio;
  }

  /** Runs the drawing inside the plot's area, with a margin for what lies on its edge. */
  clipped(draw) {
    const { context, box, dot } = this;
    context.save();
    context.beginPath();
    context.rect(box.left - 2 * dot, box.top, box.width + 4 * dot, box.height);
    context.clip();
    context.font = `${11.5 * dot}px system-ui, sans-serif`;
    context.textBaseline = 'middle';
    context.textAlign = 'left';
    context.lineWidth = dot;
    draw();
    context.restore();
  }

  x(time) {
    const { left, width } = this.box;
    return Math.max(left - 8 * this.dot, Math.min(left + width + 8 * this.dot, this.plot.valToPos(time, 'x', true)));
  }

  /** Never under two dots wide, so that one sample stays visible. */
  span({ from, to }) {
    const left = this.x(from);
    return [left, Math.max(2 * this.dot, this.x(to) - left)];
  }

  label(text, left, width, y, ink) {
    const inset = Math.max(left, this.box.left) + 4 * this.dot;
    if (inset + this.context.measureText(text).width < left + width) {
      this.context.fillStyle = ink;
      this.context.fillText(text, inset, y);
    }
  }

  hatched(runs, text, ink, tint, slopes) {
    const { context, box, dot } = this;
    for (const run of runs) {
      const [left, width] = this.span(run);
      context.fillStyle = width < 5 * dot ? ink : tint;
      context.globalAlpha = width < 5 * dot ? 0.5 : 1;
      context.fillRect(left, box.top, width, box.height);
      context.save();
      context.beginPath();
      context.rect(left, box.top, width, box.height);
      context.clip();
      context.beginPath();
      for (let x = left - box.height; x < left + width; x += 9 * dot) {
        for (const slope of slopes) {
          context.moveTo(x, box.top + (slope > 0 ? box.height : 0));
          context.lineTo(x + box.height, box.top + (slope > 0 ? 0 : box.height));
        }
      }
      context.strokeStyle = ink;
      context.globalAlpha = 0.25;
      context.stroke();
      context.restore();
      context.globalAlpha = 1;
      this.label(text, left, width, box.top + 10 * dot, ink);
    }
  }

  troubles(all) {
    this.hatched(joined(all, 'gap'), 'no samples', colour('quiet'), colour('page'), [1]);
    this.hatched(joined(all, 'invalid'), 'invalid', colour('doubt'), colour('doubt-tint'), [1, -1]);
  }

  /** The line of a number, as uPlot's path of the series. Each sample gets a dot once there is room for it. */
  line(all) {
    const y = value => this.plot.valToPos(value, 'y', true);
    const [stroke, fill] = [new Path2D(), new Path2D()];
    const isSparse = all.filter(stretch => stretch.isSample).length < this.box.width / this.dot / 8;
    let reached;
    for (const stretch of all.filter(each => each.kind === 'holds' || each.kind === 'changes')) {
      const [from, to] = [this.x(stretch.from), this.x(stretch.to)];
      stroke[reached === stretch.from ? 'lineTo' : 'moveTo'](from, y(stretch.value));
      stroke.lineTo(to, y(stretch.kind === 'changes' ? stretch.max : stretch.value));
      reached = stretch.to;
      if (stretch.isSample && (isSparse || stretch.hasInvalid)) {
        fill.rect(from - 2 * this.dot, y(stretch.value) - 2 * this.dot, 4 * this.dot, 4 * this.dot);
      }
    }
    return { stroke, fill };
  }

  /** The lane of a Boolean, a state or a text. False is a low bar. */
  lane(all, nameOf, isBoolean) {
    const { context, box, dot } = this;
    const [ink, line, tint] = ['ink', 'line', 'line-tint'].map(colour);
    for (const run of joined(all, 'holds')) {
      const [left, width] = this.span(run);
      const isLow = isBoolean && !run.value;
      const top = isLow ? box.top + box.height - 2 * dot : box.top + dot;
      context.fillStyle = tint;
      context.strokeStyle = line;
      context.fillRect(left, top, width, box.top + box.height - dot - top);
      context.strokeRect(left, top, width, box.top + box.height - dot - top);
      this.label(nameOf(run.value), left, width, box.top + box.height / 2, ink);
    }
    this.bars(joined(all, 'changes'), line, 0, 1);
    if (all.length < box.width / dot / 4) {
      this.bars(all.filter(stretch => stretch.isSample).map(({ from }) => ({ from, to: from })), line, 0.75, 1);
    }
  }

  /** From and to are shares of the height. */
  bars(runs, ink, from, to) {
    this.context.fillStyle = ink;
    for (const run of runs) {
      const [left, width] = this.span(run);
      this.context.fillRect(left, this.box.top + from * this.box.height, width, (to - from) * this.box.height);
    }
  }

  /** The window of the chosen violation, and the moment that was picked. */
  marks(window, moment) {
    const { context, box, dot } = this;
    const edge = (time, ink, dashes) => {
      context.strokeStyle = ink;
      context.setLineDash(dashes.map(length => length * dot));
      context.beginPath();
      context.moveTo(this.x(time), box.top);
      context.lineTo(this.x(time), box.top + box.height);
      context.stroke();
    };
    if (window) {
      context.globalAlpha = 0.12;
      this.bars([window], colour('bad'), 0, 1);
      context.globalAlpha = 1;
      edge(window.origin, colour('bad'), []);
      edge(window.from, colour('bad'), [4, 3]);
      edge(window.to, colour('bad'), [4, 3]);
    }
    if (moment !== undefined) {
      edge(moment, colour('ink'), [1, 2]);
    }
  }
}
