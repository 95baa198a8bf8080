import { type View, WIDGETS } from './widgets.js';

/** The format of one kind of progress. It leaves out what is not known, and in a log what only moves. */
export type Layout = (view: View) => string;

const A_SECOND = 1000;

const join = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');
const dim = (format: string | false): string | false => format && `<dim>${format}</>`;

// On a terminal the figures keep their width, so that what follows them stands still.
function figures(view: View): string {
  if (view.total === undefined) return '{@current}';
  const columns = view.live && !view.inBytes ? WIDGETS.max(view).length : 0;
  return `{@percent:${view.live ? 3 : 0}s}% <dim>({@current:${columns}s}/{@max})</>`;
}

function speed({ inBytes, speed, elapsed }: View): string | false {
  return dim(inBytes && speed !== undefined && elapsed >= A_SECOND && '{@speed}');
}

function time({ status, remaining, elapsed }: View): string | false {
  if (elapsed < A_SECOND) return false;
  if (status !== 'running') return dim(status === 'finished' ? 'in {@elapsed}' : 'after {@elapsed}');
  return dim(remaining === undefined ? '{@elapsed}' : 'eta {@remaining}');
}

const txt: Layout = (view) => join('{@spinner} {@message}', figures(view));
const logLine: Layout = (view) => join(txt(view), speed(view), time(view));
const bar: Layout = (view) =>
  view.live ? join('{@spinner} {@bar}', figures(view), '{@message}', speed(view), time(view)) : logLine(view);

export const LAYOUTS = {
  bar,
  roundTrip: bar,
  txt,
  full: (view) => join(txt(view), dim('{@elapsed}/{@estimated} {@speed} {@memory}')),
  counter: () => '{@spinner} {@message} {@current}',
  loadBar: ({ total }) =>
    join('{@spinner} {@message}', dim(total === undefined ? '({@current})' : '({@current}/{@max})')),
  dynamicText: (view) => join('{@spinner}', figures(view), '{@message}'),
  spinner: (view) => join('{@spinner} {@message}', !view.live && view.status === 'running' && time(view)),
} satisfies Record<string, Layout>;

export type Kind = keyof typeof LAYOUTS;
