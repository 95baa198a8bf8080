import { type View, WIDGETS } from './widgets.js';

/** The format of one kind of progress. It leaves out what is not known, and in a log what only moves. */
export type Layout = (view: View) => string;

const A_SECOND = 1000;
const NARROW_COLUMNS = 64;

const join = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');
const dim = (format: string | false): string | false => format && `<dim>${format}</>`;

const isNarrow = ({ columns }: View): boolean => columns < NARROW_COLUMNS;

/** @param steady keeps their width as they grow, so that what follows them stands still. */
function figures(view: View, steady: boolean): string {
  if (view.total === undefined) return '{@current}';
  const percent = steady ? '{@percent:3s}%' : '{@percent}%';
  if (view.inBytes && isNarrow(view)) return percent;
  const missing = steady && !view.inBytes ? WIDGETS.max(view).length - WIDGETS.current(view).length : 0;
  return `${percent} ${' '.repeat(Math.max(0, missing))}<dim>({@current}/{@max})</>`;
}

function speed({ inBytes, speed, elapsed }: View): string | false {
  return dim(inBytes && speed !== undefined && elapsed >= A_SECOND && '{@speed}');
}

function time({ status, remaining, elapsed }: View): string | false {
  if (elapsed < A_SECOND) return false;
  if (status !== 'running') return dim(status === 'finished' ? 'in {@elapsed}' : 'after {@elapsed}');
  return dim(remaining === undefined ? '{@elapsed}' : 'eta {@remaining}');
}

const txt: Layout = (view) => join('{@spinner} {@message}', figures(view, false));
const logLine: Layout = (view) => join(txt(view), speed(view), time(view));
const bar: Layout = (view) =>
  view.live ? join('{@spinner} {@bar}', figures(view, true), '{@message}', speed(view), time(view)) : logLine(view);

export const LAYOUTS = {
  bar,
  roundTrip: bar,
  txt,
  full: (view) => join(txt(view), dim(join('{@elapsed}/{@estimated}', !isNarrow(view) && '{@speed} {@memory}'))),
  counter: () => '{@spinner} {@message} {@current}',
  loadBar: ({ total }) =>
    join('{@spinner} {@message}', dim(total === undefined ? '({@current})' : '({@current}/{@max})')),
  dynamicText: (view) => join('{@spinner}', figures(view, view.live), '{@message}'),
  spinner: (view) => join('{@spinner} {@message}', !view.live && view.status === 'running' && time(view)),
} satisfies Record<string, Layout>;

export type Kind = keyof typeof LAYOUTS;
